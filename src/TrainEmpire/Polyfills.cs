// What the C# compiler needs and .NET Standard 2.0 lacks.
#if NET
// A library that was compiled against the .NET Standard build looks for this type here.
#pragma warning disable RS0016 // The list of the public API serves both frameworks, and only this one forwards the type.
[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(System.Runtime.CompilerServices.IsExternalInit))]
#else
#pragma warning disable IDE0161 // The types belong to two namespaces.
namespace System.Runtime.CompilerServices
{
    internal static class IsExternalInit;
}

namespace System.Diagnostics.CodeAnalysis
{
    [AttributeUsage(AttributeTargets.Parameter)]
    internal sealed class NotNullWhenAttribute(bool returnValue) : Attribute
    {
        public bool ReturnValue => returnValue;
    }
}
#endif
