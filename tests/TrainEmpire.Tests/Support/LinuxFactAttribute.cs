namespace TrainEmpire.Tests.Support;

/// <summary>A test that needs Linux with its usual programs, and perhaps more.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class LinuxFactAttribute : FactAttribute
{
    public bool NeedsRoot { get; set; }

    /// <summary>A program that not every system has.</summary>
    public string Needs { get; set; }

    public override string Skip
    {
        get => !OperatingSystem.IsLinux() ? "It needs Linux."
            : NeedsRoot && !Environment.IsPrivilegedProcess ? "It needs root."
            : Needs is not null && !IsInstalled(Needs) ? $"It needs {Needs}."
            : base.Skip;
        set => base.Skip = value;
    }

    private static bool IsInstalled(string program) =>
        Environment.GetEnvironmentVariable("PATH").Split(':').Any(folder => File.Exists(Path.Combine(folder, program)));
}
