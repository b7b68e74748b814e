"""Where the bundled content and the user's data live."""

import os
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

    @classmethod
    def at(cls, root: Path) -> "Home":
        return cls(root, root / "models")

    @classmethod
    def locate(cls) -> "Home":
        """`EMD_TRAINER_HOME`, or else the platform's folder with a checkout's own `models/`."""
        if named := os.environ.get("EMD_TRAINER_HOME"):
            return cls.at(Path(named).expanduser().absolute())
        root = platformdirs.user_data_path("emd-trainer", appauthor=False)
        return cls(root, CONTENT / "models") if IN_CHECKOUT else cls.at(root)

    @property
    def database(self) -> Path:
        return self.root / "trainer.sqlite3"

    @property
    def scenarios(self) -> Path:
        return self.root / "scenarios"

    @property
    def policies(self) -> Path:
        """An instructor's changes to counties' settings."""
        return self.root / "policies"

    @property
    def cache(self) -> Path:
        """Safe to delete: all that it holds is made again when needed."""
        return self.root / "cache"

    def create(self) -> None:
        try:
            self.root.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise TrainerError(
                f"Cannot use {self.root} as the data folder: {error.strerror}. "
                "Set EMD_TRAINER_HOME to a folder that you can write to."
            ) from error
