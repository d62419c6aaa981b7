namespace TrainEmpire.Cli.Files;

/// <summary>Reads a stream that may have no end, such as a pipe or a device.</summary>
internal static class BoundedRead
{
    /// <returns>Null if the stream has more than <paramref name="mostBytes"/>.</returns>
    public static byte[]? AllOf(Stream stream, int mostBytes)
    {
        var bytes = new MemoryStream();
        byte[] block = new byte[1 << 16];
        for (int length; bytes.Length <= mostBytes && (length = stream.Read(block, 0, block.Length)) > 0;)
        {
            bytes.Write(block, 0, length);
        }

        return bytes.Length > mostBytes ? null : bytes.ToArray();
    }
}
