"""Where the bundled content and the user's data live."""

import os
import tempfile
from dataclasses import dataclass
from pathlib import Path

import platformdirs

from trainer.errors import TrainerError

_PACKAGE = Path(__file__).parent
IN_CHECKOUT = not (_PACKAGE / "bundled").is_dir()
CONTENT = _PACKAGE.parent if IN_CHECKOUT else _PACKAGE / "bundled"
COMMAND = "python run.py" if IN_CHECKOUT else "emd-trainer"
"""How this copy is run, for messages that name a command."""

POLICIES = CONTENT / "policies"
CALLS = CONTENT / "scenarios" / "calls"
CALL_FOLDERS = (CALLS, *sorted(path for path in CALLS.glob("*") if path.is_dir()))
SHARED = CONTENT / "scenarios" / "shared"
STATIC = CONTENT / "static"


@dataclass(frozen=True)
class Home:
    """The user's data folder."""

    root: Path
    models: Path
    database_url: str = ""
    """Set when PostgreSQL takes the place of the folder's own database."""

    @classmethod
    def at(cls, root: Path) -> "Home":
        return cls(root, root / "models")

    @classmethod
    def locate(cls) -> "Home":
        """`EMD_TRAINER_HOME`, or else the platform's folder with a checkout's own `models/`."""
        named = os.environ.get("EMD_TRAINER_HOME", "")
        usual = platformdirs.user_data_path("emd-trainer", appauthor=False)
        root = Path(named).expanduser().absolute() if named else usual
        models = (CONTENT if IN_CHECKOUT and not named else root) / "models"
        return cls(root, models, os.environ.get("EMD_TRAINER_DATABASE_URL", ""))

    @property
    def database(self) -> Path:
        return self.root / "trainer.sqlite3"

    @property
    def key(self) -> Path:
        """What seals the records. It is kept out of the database, so that one cannot forge them."""
        return self.root / "integrity.key"

    @property
    def tls(self) -> Path:
        return self.root / "tls"

    @property
    def backups(self) -> Path:
        """The database as it was before each upgrade."""
        return self.root / "backups"

    @property
    def scenarios(self) -> Path:
        return self.root / "scenarios"

    @property
    def policies(self) -> Path:
        """An instructor's changes to counties' settings."""
        return self.root / "policies"

    @property
    def voices(self) -> Path:
        return self.models / "voices"

    @property
    def cache(self) -> Path:
        """Safe to delete: all that it holds is made again when needed."""
        return self.root / "cache"

    @property
    def has_database(self) -> bool:
        return bool(self.database_url) or self.database.exists()

    def create(self) -> None:
        try:
            self.root.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise TrainerError(
                f"Cannot use {self.root} as the data folder: {error.strerror}. "
                "Set EMD_TRAINER_HOME to a folder that you can write to."
            ) from error


def write_secret(path: Path, data: bytes) -> None:
    """Whole or not at all, and readable by this user alone."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        Path(file.name).replace(path)
    except OSError as error:
        raise TrainerError(f"Cannot write {path}: {error.strerror}.") from error
