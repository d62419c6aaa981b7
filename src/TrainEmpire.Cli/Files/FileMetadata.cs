using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace TrainEmpire.Cli.Files;

/// <summary>What a file has on Linux besides its bytes: owner, group, mode and extended attributes, which hold its access list too.</summary>
internal sealed partial class FileMetadata
{
    /// <summary>Linux allows no longer value of an attribute, and no longer list of their names.</summary>
    private const int MostAttributeBytes = 64 * 1024;

    private readonly Status _status;
    private readonly Dictionary<string, byte[]> _attributes;

    private FileMetadata(Status status, Dictionary<string, byte[]> attributes) => (_status, _attributes) = (status, attributes);

    /// <returns>
    /// Null if no new file can stand in for this one: it is a device, it has other hard links, or its metadata cannot be read,
    /// as on every system but Linux.
    /// </returns>
    public static FileMetadata? OfReplaceable(SafeFileHandle file) =>
        OperatingSystem.IsLinux() && StatusOf(file) is { IsRegularFile: true, Links: 1 } status && AttributesOf(file) is { } attributes
            ? new FileMetadata(status, attributes)
            : null;

    /// <returns>False if any of it cannot be set. Only root may give a file to another owner, for example.</returns>
    public bool TryApplyTo(SafeFileHandle file)
    {
        if (!OperatingSystem.IsLinux() || SetOwner(file, _status.Owner, _status.Group) != 0 || AttributesOf(file) is not { } inherited)
        {
            return false;
        }

        // Attributes that the new file inherited from its folder are removed. The mode is set last, because the other steps change it.
        var missing = _attributes.Where(pair => !inherited.TryGetValue(pair.Key, out byte[]? value) || !value.SequenceEqual(pair.Value));
        return inherited.Keys.Except(_attributes.Keys).All(name => RemoveAttribute(file, name) == 0)
            && missing.All(pair => SetAttribute(file, pair.Key, pair.Value, pair.Value.Length, flags: 0) == 0)
            && SetMode(file, _status.Permissions) == 0;
    }

    private static Status? StatusOf(SafeFileHandle file)
    {
        const int EmptyPath = 0x1000, TypeModeLinksOwnerAndGroup = 0x1F;
        try
        {
            return GetStatus(file, "", EmptyPath, TypeModeLinksOwnerAndGroup, out var status) == 0 ? status : null;
        }
        catch (EntryPointNotFoundException)
        {
            // An old C library has no statx.
            return null;
        }
    }

    private static Dictionary<string, byte[]>? AttributesOf(SafeFileHandle file)
    {
        const int NotSupported = 95;
        byte[] buffer = new byte[MostAttributeBytes];
        int length = (int)ListAttributes(file, buffer, buffer.Length);
        if (length < 0)
        {
            return Marshal.GetLastPInvokeError() == NotSupported ? [] : null;
        }

        Dictionary<string, byte[]> attributes = [];
        foreach (string name in Encoding.UTF8.GetString(buffer, 0, length).Split('\0', StringSplitOptions.RemoveEmptyEntries))
        {
            if ((length = (int)GetAttribute(file, name, buffer, buffer.Length)) < 0)
            {
                return null;
            }

            attributes[name] = buffer[..length];
        }

        return attributes;
    }

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int GetStatus(SafeFileHandle file, string path, int flags, uint fields, out Status status);

    [LibraryImport("libc", EntryPoint = "fchown")]
    private static partial int SetOwner(SafeFileHandle file, uint owner, uint group);

    [LibraryImport("libc", EntryPoint = "fchmod")]
    private static partial int SetMode(SafeFileHandle file, int mode);

    [LibraryImport("libc", EntryPoint = "flistxattr", SetLastError = true)]
    private static partial nint ListAttributes(SafeFileHandle file, Span<byte> names, nint size);

    [LibraryImport("libc", EntryPoint = "fgetxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint GetAttribute(SafeFileHandle file, string name, Span<byte> value, nint size);

    [LibraryImport("libc", EntryPoint = "fsetxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetAttribute(SafeFileHandle file, string name, ReadOnlySpan<byte> value, nint size, int flags);

    [LibraryImport("libc", EntryPoint = "fremovexattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int RemoveAttribute(SafeFileHandle file, string name);

    /// <summary>Linux's <c>struct statx</c>, which unlike <c>struct stat</c> has the same layout on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct Status
    {
        [FieldOffset(16)]
        public uint Links;

        [FieldOffset(20)]
        public uint Owner;

        [FieldOffset(24)]
        public uint Group;

        [FieldOffset(28)]
        public ushort Mode;

        public readonly bool IsRegularFile => (Mode & 0xF000) == 0x8000;

        public readonly int Permissions => Mode & 0x0FFF;
    }
}
