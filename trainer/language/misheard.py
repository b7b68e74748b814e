"""Mending what the recognisers commonly mishear, where no call-taker would say it that way."""

import re

_CLAUSE_START = r"(?:^|(?<=[.?!,] )|(?<=^okay )|(?<=^and )|(?<=^all right ))"
_MENDS = [
    (re.compile(pattern), mended)
    for pattern, mended in [
        # A weak first syllable turns a question into what looks like a statement.
        (rf"{_CLAUSE_START}as (s?he|it|the)\b", r"has \1"),
        (rf"{_CLAUSE_START}(?:that|this|the) (s?he)\b", r"does \1"),
        (rf"{_CLAUSE_START}desert\b", "does her"),
        (rf"{_CLAUSE_START}howard\b", "how are"),
        (rf"{_CLAUSE_START}howled\b", "how old"),
        (rf"{_CLAUSE_START}argue\b", "are you"),
        # "Ma'am".
        (r"^man\b,?|, man(?=[.?!,]|$)", ""),
        # Words of the trade that the models rarely or never saw.
        (r"\bbreeding\b", "breathing"),
        (r"\b(any|serious|heavy|still) leading\b", r"\1 bleeding"),
        (r"\b(is s?he|are they|are you) a week\b", r"\1 awake"),
        (r"\bhard (condition|attack|problems?)\b", r"heart \1"),
        (r"\b(?:a\.? e\.? d|(?<=n )a d)\b", "aed"),
        (r"\bnarc? ?(?:and|can|an)\b", "narcan"),
        (r"\b(?:ep[ip]y?|ebby|happy) pen\b|\bany peep in\b", "epipen"),
        (r"\b(?:the |de)ferber later\b", "defibrillator"),
    ]
]


def mend(text: str) -> str:
    text = text.lower().strip()
    for pattern, mended in _MENDS:
        text = pattern.sub(mended, text)
    return text
