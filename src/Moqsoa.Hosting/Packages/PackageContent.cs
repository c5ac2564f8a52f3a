namespace Moqsoa.Hosting.Packages;

/// <summary>A package as it was fetched. <c>Hash</c> is NuGet's content hash, a SHA-512 in base 64.</summary>
internal sealed record PackageContent(string Id, string Version, string Hash);
