"""A virtual microphone and speakers: a private PulseAudio server, behind ALSA's default device."""

import ctypes.util
import shutil
import subprocess
import tempfile
from contextlib import ExitStack
from pathlib import Path

import pytest

from tests.support.server import wait_until


class SoundCard:
    """Only processes started while it is open use it, since PortAudio lists devices once."""

    def __init__(self, folder, monkeypatch):
        if not (ctypes.util.find_library("portaudio") and shutil.which("pulseaudio")):
            pytest.skip("needs PortAudio and PulseAudio, for a virtual microphone")
        self._short = tempfile.TemporaryDirectory()  # a socket's path has a length limit
        self._socket = Path(self._short.name, "socket")
        config = folder / "asound.conf"
        config.write_text("pcm.default { type pulse }\nctl.default { type pulse }\n")
        monkeypatch.setenv("ALSA_CONFIG_PATH", str(config))
        monkeypatch.setenv("PULSE_SERVER", f"unix:{self._socket}")
        monkeypatch.setenv("PULSE_SOURCE", "mouth.monitor")
        monkeypatch.setenv("PULSE_SINK", "speakers")

    def __enter__(self):
        modules = [
            f"module-native-protocol-unix socket={self._socket} auth-anonymous=1",
            "module-null-sink sink_name=mouth norewinds=1",
            "module-null-sink sink_name=speakers norewinds=1",
        ]
        options = ["-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no"]
        self._process = subprocess.Popen(
            [shutil.which("pulseaudio"), *options, *(f"--load={module}" for module in modules)],
            env={"HOME": self._short.name, "XDG_RUNTIME_DIR": self._short.name},
        )
        with ExitStack() as unless_it_starts:
            unless_it_starts.push(self)
            wait_until(lambda: "speakers" in self._list("sinks"), "PulseAudio", patience=30)
            unless_it_starts.pop_all()
        return self

    def __exit__(self, *_):
        self._process.kill()
        self._process.wait()
        self._short.cleanup()

    def speak_into(self, wav):
        wait_until(lambda: self._list("source-outputs"), "the microphone to be opened")
        subprocess.run(["paplay", "--device=mouth", wav], check=True)

    @property
    def is_playing(self):
        return bool(self._list("sink-inputs"))

    @property
    def is_recording(self):
        return bool(self._list("source-outputs"))

    def _list(self, kind):
        return subprocess.run(
            ["pactl", "list", "short", kind], capture_output=True, text=True
        ).stdout
