"""Where a user's own rules are found: in folders named outright, and through the settings."""

from dataclasses import dataclass
from pathlib import Path

from clausebook.read.folders import Loader
from clausebook.read.settings import Settings, find_settings
from clausebook.resolve.library import Library

from .language import ENGLISH, Language


@dataclass(frozen=True)
class Office:
    """The settings are looked for at each call, from the folders `near` or the working folder."""

    named: tuple[Path, ...] = ()
    reads_settings: bool = True

    def settings(self, *near: Path) -> Settings:
        starts = near or [Path()]
        return find_settings(*starts, named=self.named) if self.reads_settings else Settings()

    def folders(self, *near: Path) -> list[Path]:
        return [*self.named, *self.settings(*near).rules]

    def language(self, code: str | None, *near: Path) -> Language:
        """That which is asked for, or else the settings', with the office's own translations."""
        from .language.po_files import load_language

        settings = self.settings(*near)
        chosen = code or settings.written.get("language") or ENGLISH.code
        return load_language(str(chosen), [*settings.rules, *self.named])

    def library(self, *near: Path, loader: Loader | None = None) -> Library:
        return Library.open(self.named, self.settings(*near), loader)
