import { get } from "../api.js";
import { button, card, choice, div, empty, facts, fill, html, labelled, route, svg, tag } from "../dom.js";
import { bandChoice } from "../parts/band.js";
import { figure } from "../parts/figure.js";
import { Lanes } from "../parts/lanes.js";
import { stationSettings } from "../parts/station-settings.js";
import { ago, duration, fixed, position, time } from "../words.js";

const spansS = [30, 120, 600, 3600, 86400];
const longestFollowedS = 600;

/**
 * @param {import("../page.js").Page} page
 * @param {string} id Empty for the first.
 */
export function openStation(page, id) {
  let isOpen = false;
  const state = div("");
  const load = page.loader(page.root, async () => {
    if (isOpen) {
      fill(state, stationFacts(await get(["stations", id], {}, page.signal), page));
      return;
    }
    /** @type {StationRow[]} */
    const rows = await get(["stations"], {}, page.signal);
    const station =
      rows.find((row) => row.id === id) ??
      rows.find((row) => id !== "" && row.id.endsWith(`.${id}`)) ??
      (id === "" ? (rows.find((row) => row.data_end) ?? rows[0]) : undefined);
    if (!station) {
      fill(
        page.root,
        card("", "", empty(id ? `There is no station ${id}.` : "No station yet. List them in the deployment's stations.csv.")),
      );
      return;
    }
    id = station.id;
    fill(state, stationFacts(station, page));
    layOut(page, station, rows, state);
    isOpen = true;
  });
  page.every(5, load);
}

/**
 * @param {import("../page.js").Page} page
 * @param {StationRow} station
 * @param {StationRow[]} all
 * @param {HTMLElement} state
 */
function layOut(page, { id, data_end }, all, state) {
  const others = choice(
    all.map((row) => [row.id, row.id]),
    id,
  );
  others.onchange = () => (location.hash = route("station", others.value));
  const day = html("input", { type: "date", value: (data_end ?? page.overview.now ?? "").slice(0, 10) });
  const band = bandChoice(() => [traces.load(), drum.load()]);
  const traces = liveTraces(page, id, band);
  const drum = figure(page, () => [["stations", id, "helicorder.svg"], { day: day.value, ...band.query() }]);
  const noise = figure(page, () => [["stations", id, "noise.svg"]]);
  const history = figure(page, () => [["stations", id, "history.svg"]]);
  day.onchange = drum.load;
  fill(
    page.root,
    card("", "", div("controls level", html("h1", {}, id), Object.assign(others, { ariaLabel: "Another station" })), state),
    card("Traces", "", div("controls", band.element, ...traces.controls), traces.element),
    card("Helicorder", "", div("controls", labelled("Day, UTC", day)), drum.element),
    card("Noise", "half", noise.element),
    card("Gaps and battery", "half", history.element),
    card("Settings", "", stationSettings(page, id)),
  );
  page.every(1, traces.follow);
  page.every(60, () => [drum.load(), noise.load(), history.load()]);
  page.onResize(traces.load);
}

/**
 * @param {StationRow} station
 * @param {import("../page.js").Page} page
 */
function stationFacts(station, page) {
  const { latitude, longitude } = station;
  return facts(
    ["Condition", html("span", {}, tag(station.condition), ` ${station.problems.join(", ")}`)],
    [
      "Site",
      latitude === null || longitude === null
        ? "not listed"
        : `${position({ latitude, longitude })}, ${fixed(station.elevation_m, 0, "m")}`,
    ],
    ["Last heard", page.isLive && (ago(station.last_heard, page.overview.now) || "never")],
    ["Latency", duration(station.latency_s)],
    ["Newest sample", time(station.data_end)],
    [
      "Gaps in its last day",
      station.data_end && (station.gaps > 0 ? `${station.gaps}, ${duration(station.missing_s)} in all` : "none"),
    ],
    [
      "Clock",
      station.clock &&
        `${station.clock}${station.clock_error_s === null ? "" : `, last off by ${fixed(1000 * station.clock_error_s, 2, "ms")}`}`,
    ],
    ["Battery", fixed(station.battery_v, 2, "V")],
    ["Card", fixed(station.card_percent, 0, "% full")],
    ["Frames dropped", fixed(station.frames_dropped, 0)],
  );
}

/**
 * @param {import("../page.js").Page} page
 * @param {string} id
 * @param {ReturnType<typeof bandChoice>} band
 */
function liveTraces(page, id, band) {
  const element = div("");
  const span = choice(
    spansS.map((seconds) => [`${seconds}`, duration(seconds).replace(".0", "")]),
    "120",
  );
  const until = html("input", { type: "datetime-local", step: "1" });
  let endMs = NaN;
  const load = page.loader(element, async () => {
    const [spanS, width] = [Number(span.value), element.clientWidth];
    /** @type {StationTraces} */
    const traces = await get(
      ["stations", id, "traces"],
      { end: until.value, span_s: spanS, width, ...band.query() },
      page.signal,
    );
    endMs = Date.parse(traces.start) + 1000 * spanS;
    fill(
      element,
      traces.channels.length > 0
        ? drawTraces(traces, spanS, width)
        : empty("The archive has no samples of this station for this time."),
    );
  });

  /** @param {number} spans NaN goes back to the newest. */
  const move = (spans) => {
    const ms = endMs + 1000 * spans * Number(span.value);
    until.value = Number.isNaN(ms) ? "" : new Date(ms).toISOString().slice(0, 19);
    load();
  };
  span.onchange = until.onchange = load;
  const moves = div(
    "group",
    button("◀", () => move(-0.8), "Earlier"),
    button("▶", () => move(0.8), "Later"),
    button("Newest", () => move(NaN)),
  );
  const follow = () => until.value === "" && Number(span.value) <= longestFollowedS && load();
  return { element, load, follow, controls: [labelled("Span", span), labelled("Until, UTC", until), moves] };
}

/**
 * @param {StationTraces} traces
 * @param {number} spanS
 * @param {number} width
 */
function drawTraces({ start, channels, ratio, trigger_ratio, picks }, spanS, width) {
  const lanes = new Lanes(width, 0, spanS, "The station's traces");
  for (const channel of channels)
    lanes.addWave(channel, 90, (swing) => `${channel.name}  ± ${Number(swing.toPrecision(2))} counts`);
  for (const pick of picks) lanes.flag(pick, 0);
  if (ratio) {
    const [height, most] = [80, 30];
    const floor = lanes.bottom + height;
    const y = (/** @type {number} */ value) => floor - ((height - 16) * Math.log(Math.min(value, most))) / Math.log(most);
    lanes.addLane(ratio, height, `STA/LTA, log scale from 1 to ${most}; dashes at ${trigger_ratio}`, "ratio", y);
    lanes.element.append(svg("line", { class: "threshold", x1: 0, x2: width, y1: y(trigger_ratio), y2: y(trigger_ratio) }));
  }
  return lanes.finish(`Time (UTC), from ${start.slice(0, 10)}`, Date.parse(start));
}
