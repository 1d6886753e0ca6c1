import datetime
import shutil

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from tests import live
from tests.conftest import install_samples


def write_certificate(folder):
    """Returns the files of a self-signed certificate for ``localhost`` and of its key."""
    key = ec.generate_private_key(ec.SECP256R1())
    name = x509.Name.from_rfc4514_string("CN=localhost")
    now, day = datetime.datetime.now(datetime.UTC), datetime.timedelta(days=1)
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
    pem = serialization.Encoding.PEM
    files = folder / "cert.pem", folder / "key.pem"
    files[0].write_bytes(builder.sign(key, hashes.SHA256()).public_bytes(pem))
    files[1].write_bytes(
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
    return files


@pytest.fixture(scope="module")
def home(template, tmp_path_factory):
    folder = tmp_path_factory.mktemp("served")
    shutil.copy(template(install_samples), folder)
    return folder


@pytest.fixture(scope="module")
def server(home):
    cert, key = write_certificate(home)
    with live.serving(home, "--tls-port", "0", "--cert", cert, "--key", key) as running:
        yield running
    assert " ERROR " not in running.log.read_text()
