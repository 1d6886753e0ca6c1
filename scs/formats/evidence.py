"""Whether bytes that are not UTF-8 clearly belong to one Windows code page."""

import re

_LETTER = "A-Za-zÀ-ÖØ-öø-ÿ"
_HIGH = re.compile(r"[^\x00-\x7f]")
# What Western text hardly ever has, but other code pages show when they are read as Windows-1252.
_NOT_WESTERN = re.compile(
    rf"""
      [À-ÿ]{{3,}} | [^\x00-\x7f\xa0]{{4,}}              # Cyrillic, Greek, Arabic, East Asian
    | (?<![{_LETTER}])[À-ÿ]{{2}}(?![{_LETTER}])
    | (?<=[a-z])[À-ÖØ-ÞŠŒŽŸ]                            # Mac Roman
    | (?<=[{_LETTER}])[‚„“”†‡‰‹›•˜¡-¬¯²³¶¸-¿](?=[a-zà-ÿ])  # DOS, Polish
    | [£¥¯³¹¼¾‚](?=[a-zà-ÿ]{{2}}) | (?<=[a-z]{{3}})[³¹] | [ƒˆ¤¦]
    | [ìù](?=[a-z]) | ø[áéí] | [áéí][øè] | [þðÝÞÐ]        # Czech, Turkish
    | (?<![dklntv])ý | ý(?=[a-z])                       # but not the ending of Novotný
    """,
    re.VERBOSE,
)
_UTF8_AS_WESTERN = re.compile(rb"[\xc2\xc3\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]")
_CYRILLIC_WORD = re.compile(r"[Ѐ-ӿ]{3,}")


class WesternEvidence:
    """Weighs a file piece by piece, so that one odd name among many does not count."""

    def __init__(self) -> None:
        self._high = self._odd = 0

    def doubt(self, data: bytes) -> int | None:
        """Where `data` stops looking like Windows-1252, if it does."""
        if data.isascii():
            return None
        if mixed := _UTF8_AS_WESTERN.search(data):
            return mixed.start()
        try:
            text = data.decode("cp1252")
        except UnicodeDecodeError as error:
            return error.start
        odd = list(_NOT_WESTERN.finditer(text))
        self._high += len(_HIGH.findall(text))
        self._odd += sum(len(each[0]) for each in odd)
        return odd[0].start() if odd and self._odd * 25 > self._high else None


def is_windows_cyrillic(data: bytes) -> bool:
    """KOI8, DOS and ISO Cyrillic all put capitals inside words when read as Windows-1251."""
    text = data.decode("cp1251", "replace")
    words = _CYRILLIC_WORD.findall(text)
    regular = sum(len(word) for word in words if word[1:].islower())
    return "\ufffd" not in text and regular > 0.6 * len(_HIGH.findall(text))
