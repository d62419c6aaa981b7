namespace TrainEmpire.Ide.Drawing;

internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public Point Corner => new(Left, Top);

    public Point Centre => new((Left + Right) / 2, (Top + Bottom) / 2);

    public static Box At(Point corner, double width, double height) => new(corner.X, corner.Y, corner.X + width, corner.Y + height);

    public static Box Around(Point centre, double width, double height) => At(centre - new Point(width / 2, height / 2), width, height);

    public static Box Around(Point centre, double radius) => Around(centre, 2 * radius, 2 * radius);

    public static Box Union(IEnumerable<Box> boxes) => boxes.DefaultIfEmpty().Aggregate(
        (a, b) => new Box(Math.Min(a.Left, b.Left), Math.Min(a.Top, b.Top), Math.Max(a.Right, b.Right), Math.Max(a.Bottom, b.Bottom)));

    public Box Inflated(double margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);

    public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    public Point NearestTo(Point point) => new(Math.Clamp(point.X, Left, Right), Math.Clamp(point.Y, Top, Bottom));

    public double DistanceTo(Point point) => NearestTo(point).DistanceTo(point);
}
