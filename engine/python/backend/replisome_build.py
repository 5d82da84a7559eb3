"""Builds the package for pip, by the hooks of PEP 517 and PEP 660.

Maven makes the jar, and the jar lists its own parameters. Together they are the *bundle*, which
goes into every wheel and source archive. Nothing beyond the standard library is needed, so a
build asks no index for tools.
"""

import base64
import hashlib
import io
import json
import os
import shutil
import subprocess
import tarfile
import tomllib
import zipfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
CHECKOUT = PROJECT.parent.parent
SOURCE = PROJECT / "src"
JAR = "replisome/_bundle/replisome.jar"
CATALOGUE = "replisome/_bundle/catalogue.json"

Files = dict[str, bytes]


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    """Write a wheel that holds the bundle."""
    bundle = _bundle()
    return _write_wheel(Path(wheel_directory), _version(bundle), _sources() | bundle)


def build_editable(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    """Put the bundle beside the sources, and write a wheel that points there."""
    bundle = _bundle()
    for name, content in bundle.items():
        (SOURCE / name).parent.mkdir(exist_ok=True)
        (SOURCE / name).write_bytes(content)
    pointer = {"replisome.pth": os.fsencode(SOURCE) + b"\n"}
    return _write_wheel(Path(wheel_directory), _version(bundle), pointer)


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """Write a source archive. It has the bundle ready made, since the Java sources lie outside."""
    bundle = _bundle()
    version = _version(bundle)
    files = {f"src/{name}": content for name, content in (_sources() | bundle).items()}
    files |= {"PKG-INFO": _metadata(version), "LICENSE": _licence()}
    for name in ("pyproject.toml", "backend/replisome_build.py"):
        files[name] = (PROJECT / name).read_bytes()
    path = Path(sdist_directory) / f"replisome-{version}.tar.gz"
    with tarfile.open(path, "w:gz") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(f"replisome-{version}/{name}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return path.name


def _is_source_archive() -> bool:
    return (PROJECT / "PKG-INFO").exists()


def _sources() -> Files:
    paths = [*sorted(SOURCE.glob("replisome/*.py")), SOURCE / "replisome/py.typed"]
    return {path.relative_to(SOURCE).as_posix(): path.read_bytes() for path in paths}


def _licence() -> bytes:
    return ((PROJECT if _is_source_archive() else CHECKOUT) / "LICENSE").read_bytes()


def _bundle() -> Files:
    if _is_source_archive():
        return {name: (SOURCE / name).read_bytes() for name in (JAR, CATALOGUE)}
    if not (CHECKOUT / "pom.xml").exists():
        raise SystemExit("engine/python builds only within a whole checkout of Replisome.")
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=Path(home, "bin") if home else None)
    maven = shutil.which("mvn")
    if java is None or maven is None:
        raise SystemExit(
            "Building Replisome needs Maven and JDK 17 or later. Install them, "
            "or install a built wheel, which needs only Java."
        )
    build = [maven, "-B", "-q", "-pl", "engine/cli", "-am", "package"]
    if subprocess.run(build, cwd=CHECKOUT, stdin=subprocess.DEVNULL, check=False).returncode:
        raise SystemExit("Maven's build failed. It needs JDK 17 or later, and Maven Central.")
    jar = CHECKOUT / "engine/cli/target/replisome.jar"
    catalogue = subprocess.check_output([java, "-jar", jar, "internal-catalogue"])
    return {JAR: jar.read_bytes(), CATALOGUE: catalogue}


def _version(bundle: Files) -> str:
    version: str = json.loads(bundle[CATALOGUE])["versions"]["replisome"]
    return version.replace("-SNAPSHOT", ".dev0")


def _metadata(version: str) -> bytes:
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text("utf-8"))["project"]
    lines = [
        "Metadata-Version: 2.4",
        f"Name: {project['name']}",
        f"Version: {version}",
        f"Summary: {project['description']}",
        f"License-Expression: {project['license']}",
        "License-File: LICENSE",
        f"Requires-Python: {project['requires-python']}",
        *(f"Requires-Dist: {needed}" for needed in project["dependencies"]),
    ]
    for extra, packages in project["optional-dependencies"].items():
        lines.append(f"Provides-Extra: {extra}")
        lines += [f'Requires-Dist: {needed}; extra == "{extra}"' for needed in packages]
    return "\n".join([*lines, ""]).encode()


def _write_wheel(folder: Path, version: str, package: Files) -> str:
    info = f"replisome-{version}.dist-info"
    files = package | {
        f"{info}/METADATA": _metadata(version),
        f"{info}/licenses/LICENSE": _licence(),
        f"{info}/WHEEL": b"Wheel-Version: 1.0\nGenerator: replisome_build\n"
        b"Root-Is-Purelib: true\nTag: py3-none-any\n",
    }
    rows = [f"{name},sha256={_digest(content)},{len(content)}\n" for name, content in files.items()]
    files[f"{info}/RECORD"] = "".join([*rows, f"{info}/RECORD,,\n"]).encode()
    path = folder / f"replisome-{version}-py3-none-any.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return path.name


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
