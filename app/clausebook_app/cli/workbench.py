"""The command that opens the workbench."""

import os
import socket
import threading
from pathlib import Path

import click

from clausebook.errors import refusal

from ..office import Office
from . import options
from .output import say

_LOOPBACK = "127.0.0.1"


@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8765,
    show_default=True,
    help="0 takes any that is free.",
)
@click.option("--no-browser", is_flag=True, help="Do not open the page.")
@options.office
def serve_command(port: int, no_browser: bool, office: Office) -> None:
    """Open the workbench in a browser. Edited rules are saved in the first rules folder."""
    import webbrowser

    import uvicorn

    from ..workbench.app import create_app
    from ..workbench.office_routes import obstacle

    office.library()  # Bad rules are refused here, where the whole message can be read.
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError as error:
        cause = f"Cannot listen on port {port}: {os.strerror(error.errno or 0)}."
        raise refusal(cause, mend="Choose another with --port.") from None
    address = f"http://{_LOOPBACK}:{listener.getsockname()[1]}/"
    say(f"The workbench is at {address} and Ctrl+C stops it.")
    if not office.folders():
        offer = f"The page offers to make one in {Path.cwd()}."
        say(f"There is no office folder for your own rules yet. {obstacle(office) or offer}")
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    config = uvicorn.Config(
        create_app(office.named, office.reads_settings),
        log_level="warning",
        ws="none",
        proxy_headers=False,
    )
    uvicorn.Server(config).run([listener])
