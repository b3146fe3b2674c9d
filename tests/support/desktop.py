"""Stand-ins for the parts of a desktop that a virtual display lacks. Each prints `ready` once it can be used."""

import sys

import gi

gi.require_version("Gdk", "3.0")
gi.require_version("Gtk", "3.0")
from gi.repository import Gio, GLib  # noqa: E402

SETTINGS = "org.freedesktop.portal.Settings"
OBJECT = "/org/freedesktop/portal/desktop"
KEY = ("org.freedesktop.appearance", "color-scheme")
SCHEMES = {"dark": 1, "light": 2}


def portal(mode):
    """The settings portal. Each line of standard input is a new mode. With the mode `silent` it never answers."""
    unanswered = []

    def on_call(_bus, _sender, _path, _interface, _method, arguments, call):
        if arguments.unpack() != KEY:
            call.return_dbus_error("org.freedesktop.portal.Error.NotFound", "no such setting")
        elif mode == "silent":
            unanswered.append(call)
        else:
            call.return_value(GLib.Variant("(v)", (GLib.Variant("v", GLib.Variant("u", SCHEMES[mode])),)))

    def on_line(*_):
        nonlocal mode
        mode = sys.stdin.readline().strip()
        change = GLib.Variant("(ssv)", (*KEY, GLib.Variant("u", SCHEMES[mode])))
        return bus.emit_signal(None, OBJECT, SETTINGS, "SettingChanged", change)

    method = '<method name="Read"><arg type="s"/><arg type="s"/><arg type="v" direction="out"/></method>'
    node = Gio.DBusNodeInfo.new_for_xml(f'<node><interface name="{SETTINGS}">{method}</interface></node>')
    bus = Gio.bus_get_sync(Gio.BusType.SESSION)
    bus.register_object(OBJECT, node.interfaces[0], on_call)
    Gio.bus_own_name_on_connection(bus, "org.freedesktop.portal.Desktop", 0, lambda *_: print("ready", flush=True))
    GLib.io_add_watch(sys.stdin, GLib.IO_IN, on_line)
    GLib.MainLoop().run()


def drag(*files):
    """A window at (0, 0) from which these files can be dragged, as from a file manager."""
    from gi.repository import Gdk, Gtk

    uris = [Gio.File.new_for_path(file).get_uri() for file in files]
    window = Gtk.Window(title="Files", default_width=100, default_height=100)
    window.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, [], Gdk.DragAction.COPY)
    window.drag_source_add_uri_targets()
    window.connect("drag-data-get", lambda _window, _context, data, *_: data.set_uris(uris))
    window.connect("map-event", lambda *_: print("ready", flush=True))
    window.show_all()
    Gtk.main()


def copy(text):
    """Holds this text in the clipboard."""
    from gi.repository import Gdk, Gtk

    Gtk.Clipboard.get(Gdk.SELECTION_CLIPBOARD).set_text(text, -1)
    Gdk.Display.get_default().sync()
    print("ready", flush=True)
    Gtk.main()


def paste():
    """Prints the clipboard's text."""
    from gi.repository import Gdk, Gtk

    print(Gtk.Clipboard.get(Gdk.SELECTION_CLIPBOARD).wait_for_text())


{"portal": portal, "drag": drag, "copy": copy, "paste": paste}[sys.argv[1]](*sys.argv[2:])
