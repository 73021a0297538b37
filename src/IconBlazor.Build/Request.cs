using Microsoft.Build.Framework;

namespace IconBlazor.Build;

/// <summary>Gathers the task's items into what the compiler reads.</summary>
internal sealed class Request
{
    private readonly RequestFile _file = new();

    public Request(RunIconCompiler task)
    {
        foreach (var setting in task.Settings)
        {
            _file.Settings[setting.ItemSpec] = setting.GetMetadata("Value");
        }

        _file.Sets.AddRange(task.Sets.Select(ReadSet));
        _file.Aliases.AddRange(task.Aliases.Select(alias => new AliasItem(alias.ItemSpec, alias.GetMetadata("For"))));
        _file.Classes.AddRange(
            task.Classes.Select(item => new ClassesItem(item.ItemSpec, item.GetMetadata("Prefix"), item.GetMetadata("With")))
        );
        _file.LazyAssemblies.AddRange(task.LazyAssemblies.Select(assembly => assembly.GetMetadata("Filename")));
        _file.ServiceWorkers.AddRange(task.ServiceWorkers.Select(Items.FullPath).Where(File.Exists));
        AddKeeps(task);
        AddFonts(task);
        AddCode(task);
        AddReferences(task.References);
        AddClassFiles(task);
        Text = _file.Format();
    }

    /// <summary>False in a project that has nothing to do with icons, and gets these targets only by reference.</summary>
    public bool IsNeeded =>
        _file.Settings["HasWebAssets"] == "true" || _file.Libraries.Count + _file.Sets.Count > 0 || Directory.Exists(Folder);

    /// <summary>The files and folders, other than code, that the result depends on.</summary>
    public IEnumerable<string> Inputs =>
        [
            Folder,
            .. _file.Sets.SelectMany(set => new[] { set.Path, set.Names, set.LicenseFile }).Where(path => path.Length > 0),
            // A font's style sheet may import its neighbours.
            .. _file
                .Sets.Where(set => File.Exists(set.Names))
                .SelectMany(set => Directory.GetFiles(Path.GetDirectoryName(set.Names), "*.css")),
            .. _file.Libraries,
            .. _file.ServiceWorkers,
        ];

    /// <summary>The files that are searched for names.</summary>
    public List<string> Scanned => _file.Scanned;

    public string Text { get; }

    private string Folder => _file.Settings["Folder"];

    private SetItem ReadSet(ITaskItem set)
    {
        string PathOf(string metadata) =>
            set.GetMetadata(metadata).Trim().Replace('\\', '/') is { Length: > 0 } path
                ? Path.GetFullPath(Path.Combine(Path.GetDirectoryName(_file.Settings["Project"]), path))
                : "";
        return new(
            set.FullPath(),
            set.GetMetadata("Name"),
            set.GetMetadata("Mode"),
            set.GetMetadata("Colors"),
            PathOf("Names"),
            PathOf("LicenseFile"),
            set.GetMetadata("Credit")
        );
    }

    private void AddKeeps(RunIconCompiler task)
    {
        var keeps = new GlobbedItems(task.ProjectFiles, "IconKeep", "Inline").Merge(task.Keeps);
        _file.Keeps.AddRange(keeps.Select(keep => keep.Pattern));
        _file.InlineKeeps.AddRange(keeps.Where(keep => keep.IsSet).Select(keep => keep.Pattern));
    }

    private void AddFonts(RunIconCompiler task)
    {
        foreach (var (pattern, hasLigatures) in new GlobbedItems(task.ProjectFiles, "IconFont", "Ligatures").Merge(task.Fonts))
        {
            // .NET Framework refuses a wildcard in a path, so it is hidden from that call.
            var path = Path.GetFullPath(
                Path.Combine(Path.GetDirectoryName(_file.Settings["Project"]), pattern.Replace('\\', '/').Replace('*', '\u2217'))
            );
            _file.Fonts.Add(new(path.Replace('\u2217', '*'), pattern, hasLigatures));
        }
    }

    private void AddCode(RunIconCompiler task)
    {
        string[] generated = [Path.GetFullPath(task.IntermediateDirectory), DiskPath.Of(task.IntermediateDirectory)];
        bool IsGenerated(string path) => generated.Any(folder => DiskPath.IsWithin(path, folder));
        var searched = task.Code.Where(IsSearched).ToList();
        var code = searched
            .Where(item => Path.GetExtension(item.ItemSpec).ToLowerInvariant() is ".cs" or ".razor" or ".cshtml")
            .Select(Items.FullPath)
            .Where(path => !IsGenerated(path) && File.Exists(path))
            .ToList();
        var data = task.DataFiles.Select(Items.FullPath).ToList();
        var embedded = task.EmbeddedFiles.Where(IsSearched).ToList();
        var values = searched.Where(item => HoldsValues(item.ItemSpec)).Concat(embedded).Select(Items.FullPath);
        _file.ValueFiles.AddRange(values.Except(data).Except(code).Where(path => !IsGenerated(path) && File.Exists(path)));
        // Only the compiled form of a .resx file holds the files that it refers to.
        var tables = embedded.Select(item => item.GetMetadata("OutputResource")).Where(File.Exists);
        _file.ValueFiles.AddRange(tables.Select(Path.GetFullPath));
        Scanned.AddRange(code.Union(data).Union(_file.ValueFiles).OrderBy(path => path, StringComparer.Ordinal));
    }

    // The host page of a WebAssembly or Hybrid app can use classes, and a package's style sheet can define them.
    private void AddClassFiles(RunIconCompiler task)
    {
        if (_file.Classes.Count > 0)
        {
            var hostPage = Path.Combine(Path.GetDirectoryName(_file.Settings["Project"]), "wwwroot", "index.html");
            var roots = task.PackageManifests.Select(manifest => manifest.GetMetadata("ContentRoot")).Where(Directory.Exists);
            var assets = task.PackageAssets.Select(Items.FullPath).Concat(roots.SelectMany(InputTree.Walk).Select(entry => entry.FullName));
            var sheets = assets.Where(path => Path.GetExtension(path) == ".css");
            _file.ClassFiles.AddRange(sheets.Append(DiskPath.Of(hostPage)).Except(Scanned).Where(File.Exists));
            Scanned.AddRange(_file.ClassFiles);
        }
    }

    private static bool IsSearched(ITaskItem item) => !item.GetMetadata("IconScan").Equals("false", StringComparison.OrdinalIgnoreCase);

    private static bool HoldsValues(string path) =>
        Path.GetFileName(path).ToLowerInvariant() is var name
        && (
            Path.GetExtension(name) is ".resx" or ".css" or ".scss" or ".less"
            || (name.StartsWith("appsettings", StringComparison.Ordinal) && Path.GetExtension(name) == ".json")
        );

    private void AddReferences(ITaskItem[] references)
    {
        foreach (var reference in references.Where(reference => reference.GetMetadata("FrameworkReferenceName").Length == 0))
        {
            var assembly = reference.FullPath();
            var library = Path.ChangeExtension(assembly, ".iconblazor");
            if (File.Exists(library))
            {
                _file.Libraries.Add(library);
            }

            var isUsersOwn =
                reference.GetMetadata("ReferenceSourceTarget") == "ProjectReference" && reference.GetMetadata("Filename") != "IconBlazor";
            if (isUsersOwn && IsSearched(reference) && File.Exists(assembly))
            {
                var satellite = Path.GetFileNameWithoutExtension(assembly) + ".resources.dll";
                var satellites = Directory
                    .GetDirectories(Path.GetDirectoryName(assembly))
                    .Select(culture => Path.Combine(culture, satellite));
                Scanned.AddRange([assembly, .. satellites.Where(File.Exists).OrderBy(path => path, StringComparer.Ordinal)]);
                AddStyleSheetsOf(reference.GetMetadata("MSBuildSourceProjectFile"));
            }
        }
    }

    // A class in a referenced project is not a mistake if that project's own CSS defines it.
    private void AddStyleSheetsOf(string project)
    {
        if (_file.Classes.Count > 0 && File.Exists(project))
        {
            var entries = Directory
                .GetFileSystemEntries(Path.GetDirectoryName(Path.GetFullPath(project)))
                .Where(entry => Path.GetFileName(entry) is not ("bin" or "obj" or "node_modules" or ".git"));
            var sheets = entries
                .SelectMany(InputTree.Walk)
                .OfType<FileInfo>()
                .Where(file => file.Extension == ".css")
                .Select(file => file.FullName);
            var added = sheets.Except(Scanned).OrderBy(path => path, StringComparer.Ordinal).ToList();
            _file.ValueFiles.AddRange(added);
            Scanned.AddRange(added);
        }
    }
}
