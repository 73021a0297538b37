namespace IconBlazor.Shared;

/// <summary>The prefixes of Iconify's sets. They only shape advice and guesses: <c>iconblazor add</c> takes any prefix that it is given.</summary>
internal static class IconifySets
{
    private const string Prefixes = """
        academicons akar-icons andrsrxn ant-design arcticons at-icons basil bi bitcoin-icons boxicons bpmn brandico bx bxl bxs bytesize carbon
        catppuccin cbi charm ci cib cif cil circle-flags circum clarity codex codicon coolicons covid cryptocurrency cryptocurrency-color cuida
        dashicons devicon devicon-plain dinkie-icons doodle-icons duo-icons ei el emojione emojione-monotone emojione-v1 energy-icons entypo
        entypo-social eos-icons ep et eva evicons f7 fa fa-brands fa-regular fa-solid fa6-brands fa6-regular fa6-solid fa7-brands fa7-regular
        fa7-solid fad famicons fe feather file-icons flag flagpack flat-color-icons flat-ui flowbite fluent fluent-color fluent-emoji
        fluent-emoji-flat fluent-emoji-high-contrast fluent-mdl2 fontelico fontisto formkit foundation fxemoji gala game-icons garden gcp geo gg
        ginetex gis glyphs glyphs-poly gravity-ui griddy-icons gridicons grommet-icons guidance healthicons heroicons heroicons-outline
        heroicons-solid hugeicons humbleicons ic icomoon-free icon-park icon-park-outline icon-park-solid icon-park-twotone iconamoon iconito
        iconmind iconoir iconoven icons8 il ion iwwa ix jam k8s keyline-icons la lets-icons line-md lineicons logos ls lsicon lucide lucide-extended
        lucide-lab mage majesticons maki map marketeq material-icon-theme material-symbols material-symbols-light matita mdi mdi-light medical-icon
        memory meteocons meteor-icons mi mingcute mono-icons mynaui nimbus nonicons noto noto-v1 nrk octicon oi ooui openmoji osmic oui pajamas
        pepicons pepicons-pencil pepicons-pop pepicons-print ph picon pinhead pixel pixelarticons prime proicons ps qlementine-icons quill
        radix-icons raphael reicon ri rivet-icons roentgen selfhst si si-glyph sidekickicons simple-icons simple-line-icons skill-icons solar stash
        streamline streamline-block streamline-color streamline-cyber streamline-cyber-color streamline-emojis streamline-flex streamline-flex-color
        streamline-freehand streamline-freehand-color streamline-kameleon-color streamline-logos streamline-memes streamline-pixel streamline-plump
        streamline-plump-color streamline-sharp streamline-sharp-color streamline-stickies-color streamline-ultimate streamline-ultimate-color struq
        subway svg-spinners system-uicons tabler tabler-flags tdesign teenyicons temaki thesvg thesvg-color token token-branded topcoat twemoji
        typcn uil uim uis uit uiw uix uix-sharp uix-solid unjs vaadin vadivam vs vscode-icons websymbol weui whh wi withicons withicons-anime
        withicons-bauhaus withicons-bento withicons-brutal withicons-christmas withicons-chrome withicons-clay withicons-coquette withicons-dock
        withicons-glass withicons-gothic withicons-halloween withicons-kawaii withicons-liquid withicons-lunar withicons-luxe withicons-pastel
        withicons-plush withicons-rangoli withicons-retro withicons-skeuo withicons-soft3d withicons-sticker withicons-suite withicons-utsav
        withicons-valentine wordpress wpf zmdi zondicons
        """;

    private static readonly HashSet<string> Known = [.. Prefixes.Split(' ', '\r', '\n')];

    public static bool Has(string prefix) => prefix.Length > 0 && Known.Contains(prefix);
}
