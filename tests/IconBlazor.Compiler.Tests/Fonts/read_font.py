"""Reads a TTF and its WOFF2 with fontTools, checks that they agree, and prints what the tests look at."""
import json
import sys

from fontTools.ttLib import TTFont, woff2

# Before 4.39, fontTools refuses the overlap bitmap. So it gets the glyph table without it, and the bitmap is read below.
reconstruct = woff2.WOFF2GlyfTable.reconstruct
woff2.WOFF2GlyfTable.reconstruct = lambda table, data, font: reconstruct(
    table, bytes(4) + data[4:-((int.from_bytes(data[4:6], "big") + 7) // 8)], font)

plain, packed = TTFont(sys.argv[1], checkChecksums=2), TTFont(sys.argv[2])
for font in (plain, packed):
    font.ensureDecompiled()
for name in plain.getGlyphOrder():
    outlines = [font["glyf"][name].getCoordinates(font["glyf"]) for font in (plain, packed)]
    first, second = [(points, ends, [flag & 1 for flag in flags]) for points, ends, flags in outlines]
    assert first == second, name
assert plain.getBestCmap() == packed.getBestCmap()

# Apple's systems need the overlap flag, which WOFF2 keeps in a bitmap at the end of the glyph table.
stored = packed.reader.tables["glyf"].loadData(packed.reader.transformBuffer)
order = plain.getGlyphOrder()
bitmap = stored[-((len(order) + 7) // 8):]
assert stored[3] & 1
for index, name in enumerate(order):
    if plain["glyf"][name].numberOfContours > 0:
        assert plain["glyf"][name].flags[0] & 0x40 and bitmap[index // 8] & (0x80 >> index % 8), name

# They also cut a colour glyph to the box of its base glyph.
for name, parts in (plain["COLR"].ColorLayers if "COLR" in plain else {}).items():
    base = plain["glyf"][name]
    for part in (plain["glyf"][layer.name] for layer in parts):
        assert base.xMin <= part.xMin and base.yMin <= part.yMin and base.xMax >= part.xMax and base.yMax >= part.yMax, name

characters = packed.getBestCmap()
layers = packed["COLR"].ColorLayers if "COLR" in packed else {}
print(json.dumps({
    "family": packed["name"].getDebugName(1),
    "metrics": [packed["head"].unitsPerEm, packed["hhea"].ascent, packed["hhea"].descent],
    "glyphs": len(packed.getGlyphOrder()),
    "advances": {f"{code:X}": packed["hmtx"][name][0] for code, name in characters.items()},
    "colors": {
        f"{code:X}": " ".join("text" if layer.colorID == 0xFFFF else packed["CPAL"].palettes[0][layer.colorID].hex() for layer in layers[name])
        for code, name in characters.items() if name in layers
    },
}))
