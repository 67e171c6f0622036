import { address, get } from "../api.js";
import { div, fill, html, note, route } from "../dom.js";
import { counted, fixed, magnitude, time } from "../words.js";
import { badge } from "./badge.js";
import { addGraticule } from "./graticule.js";

const ballPixels = 26;
const mostBalls = 40;
const [badgePixels, mostFullBadges] = [26, 100];
const [nameWidth, nameHeight] = [62, 15];

/** @type {(size: number | null) => number} */
const radiusOf = (size) => Math.min(22, 4 * 1.35 ** Math.max(-0.5, size ?? 0));

/** Leaflet takes a string for HTML, so it is given elements. @type {(words: string) => HTMLElement} */
const text = (words) => html("span", {}, words);

/** Stations, events and the user's layers. It must be on the page before it is opened. */
export class ArrayMap {
  frame = div("map");
  #key = div("key");
  #notes = div("");
  #showsBalls = html("input", { type: "checkbox", checked: true });
  element = div("", this.frame, this.#key, this.#notes);
  #stations = L.layerGroup();
  #events = L.layerGroup();
  #canvas = L.canvas({ tolerance: 4 });
  #middleDeg = 0;
  #shownStations = "";
  /** @type {L.Map | undefined} */
  #map;

  /**
   * @param {import("../page.js").Page} page
   * @param {() => import("../api.js").Query} selection Of the events.
   */
  constructor(page, selection = () => ({})) {
    this.page = page;
    this.loadEvents = page.loader(this.#key, async () => {
      if (!this.#map) return;
      const view = this.#map.getBounds();
      const [west, south, east, north] = [view.getWest(), view.getSouth(), view.getEast(), view.getNorth()];
      this.#showEvents(this.#map, await get(["epicentres"], { ...selection(), west, south, east, north }, page.signal));
    });
    this.#showsBalls.onchange = this.loadEvents;
  }

  /** @param {StationRow[]} stations The first call opens the map round them. */
  showStations(stations) {
    const placed = stations.flatMap(({ id, condition, latitude, longitude }) =>
      latitude === null || longitude === null ? [] : [{ id, condition, latitude, longitude }],
    );
    if (!this.#map) this.#open(placed);
    if (this.#shownStations === JSON.stringify(placed)) return;

    this.#shownStations = JSON.stringify(placed);
    this.#stations.clearLayers();
    for (const station of placed) {
      const icon = L.divIcon({
        html: div("", badge(station.condition), text(station.id.split(".").at(-1) ?? "")),
        className: "station",
        iconSize: [20, 18],
      });
      L.marker(this.#at(station), { icon, title: `${station.id}: ${station.condition.replace("_", " ")}`, keyboard: false })
        .on("click", () => location.assign(route("station", station.id)))
        .addTo(this.#stations);
    }
    if (this.#map) this.#declutter(this.#map);
  }

  /** @param {L.Map} map A name that would run into another waits for a closer view, and so does a full-sized badge. */
  #declutter(map) {
    const markers = /** @type {L.Marker[]} */ (this.#stations.getLayers());
    const pixels = markers.map((marker) => map.latLngToLayerPoint(marker.getLatLng()));
    for (const [number, own] of pixels.entries()) {
      const isInTheWay = (/** @type {L.Point} */ other) =>
        other !== own && other.x >= own.x && other.x - own.x < nameWidth && Math.abs(other.y - own.y) < nameHeight;
      const isTouching = (/** @type {L.Point} */ other) => other !== own && own.distanceTo(other) < badgePixels;
      const classes = markers[number].getElement()?.classList;
      classes?.toggle("crowded", pixels.some(isInTheWay));
      classes?.toggle("packed", markers.length > mostFullBadges && pixels.some(isTouching));
    }
  }

  /** @param {{latitude: number, longitude: number}} place Put on the array's side of 180°. */
  #at({ latitude, longitude }) {
    return L.latLng(latitude, longitude + 360 * Math.round((this.#middleDeg - longitude) / 360));
  }

  /** @param {{latitude: number, longitude: number}[]} places */
  #open(places) {
    const map = L.map(this.frame, { attributionControl: false, zoomControl: false, zoomSnap: 0.25, maxZoom: 19 });
    this.#map = map;
    // After a resize Leaflet fires a late moveend, even at a map that has been removed.
    this.page.signal.addEventListener("abort", () => map.off("moveend").remove());
    this.#middleDeg = places[0]?.longitude ?? 0;
    const points = places.map((place) => this.#at(place));
    map.addLayer(this.#events).addLayer(this.#stations);
    map.addControl(L.control.scale({ imperial: false, maxWidth: 140 })).addControl(L.control.zoom({ position: "bottomright" }));
    addGraticule(map);
    map.on("moveend", () => {
      this.#declutter(map);
      this.loadEvents();
    });
    if (points.length > 0)
      map.fitBounds(L.latLngBounds(points), { padding: [45, 45], maxZoom: points.length > 1 ? 16 : 11, animate: false });
    else map.setView([0, 0], 2);
    this.page.loader(this.#notes, async () => this.#showLayers(map, await get(["layers"], {}, this.page.signal)))();
  }

  /**
   * @param {L.Map} map
   * @param {Layers} layers
   */
  #showLayers(map, layers) {
    if (layers.deepest_tile_zoom !== null)
      L.tileLayer("api/tiles/{z}/{x}/{y}", { maxNativeZoom: layers.deepest_tile_zoom, maxZoom: 19 }).addTo(map);
    const style = {
      renderer: L.svg({ pane: "graticule" }),
      className: "overlay",
      weight: 1.5,
      fillOpacity: 0.08,
      interactive: false,
    };
    const problems = [...layers.problems];
    for (const overlay of layers.overlays) {
      try {
        L.geoJSON(overlay, {
          style,
          coordsToLatLng: ([longitude, latitude]) => this.#at({ latitude, longitude }),
          pointToLayer: (feature, at) =>
            L.featureGroup([L.circleMarker(at, { ...style, radius: 3 }), this.#label(at, `${feature.properties?.name ?? ""}`)]),
        }).addTo(map);
      } catch {
        problems.push("A file in the maps folder is JSON but not GeoJSON.");
      }
    }
    for (const { name, rings } of layers.zones) {
      const corners = rings.map((ring) => ring.map(([longitude, latitude]) => this.#at({ latitude, longitude })));
      const outline = L.polygon(corners, { ...style, className: "zone", weight: 2, dashArray: "6 4", fill: false }).addTo(map);
      this.#label(outline.getCenter(), name).addTo(map);
    }
    fill(this.#notes, ...problems.map(note));
  }

  /**
   * @param {L.LatLng} at
   * @param {string} name
   */
  #label(at, name) {
    const icon = L.divIcon({ html: html("i", { className: "label" }, name), className: "", iconAnchor: [-5, 8] });
    return L.marker(at, { icon, interactive: false, keyboard: false });
  }

  /**
   * @param {L.Map} map
   * @param {Epicentres} epicentres The largest first.
   */
  #showEvents(map, epicentres) {
    this.#events.clearLayers();
    /** @type {L.Point[]} */
    const balls = [];
    for (const [number, event] of epicentres.events.entries()) {
      const at = this.#at(event);
      const pixel = map.latLngToLayerPoint(at);
      const hasRoom = () => balls.length < mostBalls && balls.every((other) => other.distanceTo(pixel) > ballPixels);
      const isBall = this.#showsBalls.checked && /^[ABC]$/.test(event.mechanism_quality ?? "") && hasRoom();
      if (isBall) balls.push(pixel);
      const mark = isBall
        ? L.marker(at, {
            icon: L.icon({ iconUrl: address(["events", event.id, "ball.svg"]), iconSize: [ballPixels, ballPixels] }),
            alt: event.id,
            keyboard: false,
          })
        : L.circleMarker(at, {
            renderer: this.#canvas,
            radius: radiusOf(event.magnitude),
            color: "#777",
            weight: 1,
            fillColor: epicentres.colours[number],
            fillOpacity: 0.85,
          });
      mark
        .bindTooltip(() => text(`${time(event.time)}  ${magnitude(event)}  ${fixed(event.depth_km, 1, "km")} deep`))
        .on("click", () => location.assign(route("event", event.id)))
        .addTo(this.#events);
    }
    const { newest } = this.page.overview;
    if (newest)
      L.circleMarker(this.#at(newest), {
        className: "newest",
        pane: "tooltipPane",
        radius: 20,
        weight: 4,
        fill: false,
        interactive: false,
      }).addTo(this.#events);
    this.#showKey(epicentres);
  }

  /** @param {Epicentres} epicentres */
  #showKey({ total, events, depth_key }) {
    /** @type {(radius: number, background: string, words: string) => HTMLElement} */
    const dot = (radius, background, words) => {
      const sample = html("span", { className: "dot" });
      Object.assign(sample.style, { width: `${2 * radius}px`, height: `${2 * radius}px`, background });
      return html("span", {}, sample, words);
    };
    fill(
      this.#key,
      text(
        events.length < total
          ? `The largest and newest ${events.length} of ${counted(total, "event")} here`
          : `${counted(total, "event")} here`,
      ),
      ...depth_key.map(({ depth_km, colour }) => dot(6, colour, `${depth_km} km`)),
      ...[0, 2, 4].map((size) => dot(radiusOf(size), "none", `M ${size}`)),
      html("span", { className: "silent" }, "◯ newest"),
      html("label", { className: "switch" }, this.#showsBalls, "beachballs"),
    );
  }
}
