using Edge.Figures.Drawing;
using Edge.Seismology.Multiplets.Families;

namespace Edge.Figures.Multiplets;

/// <summary>The similarity matrix, ordered so that each family is a bright square on the diagonal.</summary>
internal static class SimilarityFigure
{
    /// <summary>With more events than this a cell shows the mean of several pairs.</summary>
    private const int MostCells = 140, Shades = 25;

    private const string NotCompared = "#dddddd";

    public static Figure Draw(MultipletStudy study, double width = 780)
    {
        // Names would leave a narrow figure no room for the matrix.
        var axis = new LeafAxis(study, width < 500 ? 0 : width - 220);
        double side = Math.Min(560, width - axis.Room - 90);
        var box = new Box(axis.Room + 4, 34, side, side);
        var figure = new Figure(box.Right + 86, box.Bottom + axis.Room + 50, "The similarity of each pair of events");
        figure.Heading(box, "Waveform similarity");
        DrawCells(figure, box, study.Matrix, axis.Leaves);
        figure.Rectangle(box, Paint.Line(Palette.Ink, 1));
        axis.DrawBelow(figure, box);
        axis.DrawLeftOf(figure, box);

        var outline = Paint.Line(Palette.Vermilion, 1.5);
        double pitch = side / axis.Leaves.Length;
        foreach (var (number, first, end) in axis.Runs.Where(run => (run.End - run.First) * pitch >= 6))
        {
            var square = new Box(box.Left + first * pitch, box.Top + first * pitch, (end - first) * pitch, (end - first) * pitch);
            figure.Rectangle(square, outline);
            if (square.Width >= 18)
                figure.Text(square.Centre, $"{number}", Anchor.Middle, colour: "#1a1a1a");
        }

        var bar = new Box(box.Right + 14, box.Top, 12, Math.Min(260, side));
        Legend.ColourBar(figure, bar, new Scale(0, 1, "Similarity"), Palette.Sequential);
        Legend.Row(
            figure, new Pixel(box.Left, box.Bottom + axis.Room + 36),
            new Key("multiplet", outline, Symbol.Square), new Key("not compared", Paint.Solid(NotCompared), Symbol.Square));
        return figure;
    }

    private static void DrawCells(Figure figure, Box box, SimilarityMatrix matrix, int[] leaves)
    {
        int cells = Math.Min(leaves.Length, MostCells);
        int[] edges = [.. Enumerable.Range(0, cells + 1).Select(cell => (int)((long)cell * leaves.Length / cells))];
        var totals = Totals(matrix, leaves, edges);
        for (int row = 0; row < cells; row++)
        {
            // Each shade is painted to the right edge, and the next one over it.
            string? painted = null;
            for (int column = 0; column < cells; column++)
            {
                var (sum, count) = totals[row, column];
                string colour = count == 0 ? NotCompared : Palette.Sequential(Math.Round(Shades * sum / count) / Shades);
                if (colour != painted)
                    figure.Cell(Box.Between(Corner(column, row), Corner(cells, row + 1)), painted = colour);
            }
        }

        Pixel Corner(int column, int row) =>
            new(box.Left + box.Width * edges[column] / leaves.Length, box.Top + box.Height * edges[row] / leaves.Length);
    }

    /// <summary>Of the pairs in each cell that were compared, each event with itself among them.</summary>
    private static (double Sum, double Count)[,] Totals(SimilarityMatrix matrix, int[] leaves, int[] edges)
    {
        var totals = new (double Sum, double Count)[edges.Length - 1, edges.Length - 1];
        int[] cellOf = new int[leaves.Length];
        for (int cell = 0; cell < edges.Length - 1; cell++)
        {
            foreach (int leaf in leaves.AsSpan(edges[cell]..edges[cell + 1]))
            {
                cellOf[leaf] = cell;
                Add(cell, cell, 1);
            }
        }

        foreach (var (earlier, later, similarity) in matrix.Pairs)
        {
            Add(cellOf[earlier], cellOf[later], similarity);
            Add(cellOf[later], cellOf[earlier], similarity);
        }

        return totals;

        void Add(int row, int column, float similarity) =>
            totals[row, column] = (totals[row, column].Sum + similarity, totals[row, column].Count + 1);
    }
}
