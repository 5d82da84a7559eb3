"""The files of a result: in the user's folder, or in memory where there was none."""

from pathlib import Path

from replisome._errors import BadInput


class Files:
    """A folder's files as they were when its result was made."""

    def __init__(self, folder: Path, temporary: bool = False) -> None:
        paths = [*folder.glob("*"), *folder.glob("replicate-*/*")]
        found = {
            path.relative_to(folder).as_posix(): path
            for path in sorted(paths)
            if path.is_file() and not path.name.startswith(".")
        }
        self.folder = None if temporary else folder.absolute()
        self.names = list(found)
        self._held = {name: path.read_bytes() for name, path in found.items() if temporary}
        self._stamps = {name: _stamp(path) for name, path in found.items()}

    def read(self, name: str, way_out: str = "Its .files lists those that it has.") -> bytes:
        """Return a file's content, unless another run has replaced it since."""
        if name not in self._stamps:
            raise BadInput(f"This result has no {name}. {way_out}")
        if self.folder is None:
            return self._held[name]
        path = self.folder / name
        if not path.exists() or _stamp(path) != self._stamps[name]:
            raise BadInput(f"{path} has changed since this result was made. Use replisome.load.")
        return path.read_bytes()


def _stamp(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_size, status.st_mtime_ns
