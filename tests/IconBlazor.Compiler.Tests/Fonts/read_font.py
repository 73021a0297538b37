"""Reads a TTF and its WOFF2 with fontTools, checks that they agree, and prints what the tests look at."""
import json
import sys

from fontTools.ttLib import TTFont

plain, packed = TTFont(sys.argv[1], checkChecksums=2), TTFont(sys.argv[2])
for font in (plain, packed):
    font.ensureDecompiled()
for name in plain.getGlyphOrder():
    assert plain["glyf"][name].getCoordinates(plain["glyf"]) == packed["glyf"][name].getCoordinates(packed["glyf"]), name
assert plain.getBestCmap() == packed.getBestCmap()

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
