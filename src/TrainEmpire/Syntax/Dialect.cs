namespace TrainEmpire.Syntax;

/// <summary>
/// A way to read a file. What a later dialect ignores or reads differently is legal in the names and titles of an earlier one,
/// so a dialect is tried only if all earlier ones give errors.
/// </summary>
internal enum Dialect
{
    Plain,

    /// <summary>Ignores the punctuation that spreadsheets and chats add, and reads <c>2.0</c> as 2.</summary>
    Pasted,

    /// <summary>Like <see cref="Pasted"/>, but also ignores Markdown fences and takes words of full-width digits for numbers.</summary>
    Lenient,
}
