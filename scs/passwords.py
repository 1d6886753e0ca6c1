"""Passwords are kept as ``scrypt$N$r$p$salt$key``, so the cost can rise in a later release."""

import hashlib
import hmac
import secrets
import unicodedata

_COST = (2**14, 8, 1)  # 16 MB and some 50 ms a try


def hashed(password: str) -> str:
    salt = secrets.token_bytes(16)
    return "$".join(("scrypt", *map(str, _COST), salt.hex(), _key(password, salt, *_COST).hex()))


def matches(password: str, stored: str | None) -> bool:
    """With nothing stored it fails just as slowly, so that time does not tell who exists."""
    if stored is None:
        hashed(password)
        return False
    try:
        scheme, n, r, p, salt, key = stored.split("$")
        tried = _key(password, bytes.fromhex(salt), int(n), int(r), int(p))
        return scheme == "scrypt" and hmac.compare_digest(tried, bytes.fromhex(key))
    except ValueError:
        return False


def _key(password: str, salt: bytes, n: int, r: int, p: int) -> bytes:
    # One keyboard sends é as one character and another as two.
    secret = unicodedata.normalize("NFC", password).encode(errors="surrogatepass")
    return hashlib.scrypt(secret, salt=salt, n=n, r=r, p=p, maxmem=2**28, dklen=32)
