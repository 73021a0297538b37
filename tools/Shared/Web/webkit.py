"""Saves a picture of a page as WebKitGTK draws it. Arguments: URL, PNG file, width, height, minimum font size."""
import os
import sys

import gi

os.environ["WEBKIT_DISABLE_COMPOSITING_MODE"] = "1"
gi.require_version("Gtk", "3.0")
gi.require_version("WebKit2", "4.1")
from gi.repository import Gtk, WebKit2  # noqa: E402 (the versions must be chosen first)


class Camera(Gtk.OffscreenWindow):
    def __init__(self, url: str, picture: str, width: int, height: int, minimum_font_size: int) -> None:
        super().__init__()
        self.picture = picture
        page = WebKit2.WebView(width_request=width, height_request=height)
        page.get_settings().set_minimum_font_size(minimum_font_size)
        page.connect("notify::is-loading", self.on_loading)
        self.add(page)
        self.show_all()
        page.load_uri(url)

    def on_loading(self, page: WebKit2.WebView, _property: object) -> None:
        if not page.is_loading():
            page.get_snapshot(WebKit2.SnapshotRegion.VISIBLE, WebKit2.SnapshotOptions.NONE, None, self.on_snapshot)

    def on_snapshot(self, page: WebKit2.WebView, result: object) -> None:
        try:
            page.get_snapshot_finish(result).write_to_png(self.picture)
        finally:
            Gtk.main_quit()


camera = Camera(sys.argv[1], sys.argv[2], int(sys.argv[3]), int(sys.argv[4]), int(sys.argv[5]))
Gtk.main()
