"""Sound as arrays of samples, and as files."""

import io
import math
from pathlib import Path
from typing import BinaryIO

import numpy as np
import soundfile
import soxr
from numpy.typing import NDArray

from trainer.errors import TrainerError

Samples = NDArray[np.float32]
"""Mono, from -1 to 1."""

RATE = 16_000
"""What the recognisers take."""
RATES = range(4_000, 384_001)
_FULL_SCALE = 32_767


class SpeechError(TrainerError):
    """Something that hearing or speaking needs is missing or broken."""


def read_audio(path: Path) -> tuple[Samples, int]:
    """The samples and their rate."""
    try:
        with path.open("rb") as file:
            return decode_audio(file, path)
    except OSError as error:
        raise SpeechError(f"Cannot read {path}: {error.strerror}.") from error


def decode_audio(file: BinaryIO, name: object, longest: float = math.inf) -> tuple[Samples, int]:
    try:
        with soundfile.SoundFile(file) as sound:
            if sound.frames > longest * min(sound.samplerate, RATES[-1]):
                raise SpeechError(f"{name} is over {longest:g} seconds long.")
            channels = sound.read(dtype="float32", always_2d=True)
    except soundfile.SoundFileError as error:
        raise SpeechError(f"{name} is not a WAV, FLAC, Ogg or MP3 sound file.") from error
    return np.nan_to_num(channels.mean(axis=1)), sound.samplerate


def to_wav(samples: Samples, rate: int) -> bytes:
    return _encode(samples, rate, "WAV")


def to_flac(samples: Samples, rate: int) -> bytes:
    return _encode(np.clip(samples, -1, 1), rate, "FLAC")


def _encode(samples: Samples, rate: int, kind: str) -> bytes:
    buffer = io.BytesIO()
    soundfile.write(buffer, samples, rate, format=kind, subtype="PCM_16")
    return buffer.getvalue()


def from_pcm(data: bytes) -> Samples:
    """From 16-bit little-endian samples."""
    if len(data) % 2:
        raise SpeechError("The microphone sent half a sample.")
    return np.asarray(np.frombuffer(data, "<i2") / _FULL_SCALE, np.float32)


def to_pcm(samples: Samples) -> bytes:
    return (np.clip(samples, -1, 1) * _FULL_SCALE).astype("<i2").tobytes()


def resample(samples: Samples, rate: float, new_rate: int) -> Samples:
    resampled: Samples = soxr.resample(samples, rate, new_rate)
    return resampled


def loudness(samples: Samples) -> float:
    """Root mean square."""
    return float(np.sqrt(np.mean(samples**2))) if len(samples) else 0.0
