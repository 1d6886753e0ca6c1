"""The ways searchers name a language."""

# The ISO 639-1 code, then the four letters of NCCL and other names.
_NAMES = """
    en ENGL ENGLISH INGLESE, fr FREN FRENCH FRANCAIS FRANCESE, de GERM GERMAN DEUTSCH TEDESCO,
    it ITAL ITALIAN ITALIANO, es SPAN SPANISH ESPANOL SPAGNOLO, ru RUSS RUSSIAN RUSSO,
    nl DUTH DUTCH FLEM, da DANH DANISH, pt PORT PORTUGUESE, sv SWED SWEDISH, no NORG NORWEGIAN,
    fi FINN FINNISH, el GREK GREEK, pl POLH POLISH, cs CZECH, sl SLOE SLOVENE, hu HUNG HUNGARIAN,
    ro ROMN ROMANIAN, bg BULG BULGARIAN, sq ALBA ALBANIAN, sh SRCR YUGO, lt LITH LITHUANIAN,
    uk UKRN UKRAINIAN, tr TURK TURKISH, ar ARAB ARABIC, he HEBR HEBREW, fa PERS PERSIAN,
    zh CHIN CHINESE, ja JAPN JAPANESE
"""
_INITIALS = {"E": "en", "F": "fr", "G": "de", "D": "de", "I": "it", "S": "es", "R": "ru"}
_CODES = _INITIALS | {
    name.upper(): names[0] for names in map(str.split, _NAMES.split(",")) for name in names
}


def language_code(name: str) -> str | None:
    """``en`` for the report's E, NCCL's ENGL, English or EN."""
    return _CODES.get(name.upper())
