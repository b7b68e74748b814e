"""Certificates for a classroom: a local authority, and one from it for this computer's names."""

import socket
import ssl
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network
from pathlib import Path

import ifaddr
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from trainer.errors import TrainerError
from trainer.paths import write_secret
from trainer.web.shared_socket import SharedSocket

AUTHORITY_DAYS = 3650
SERVER_DAYS = 397
_PRIVATE = tuple(
    map(ip_network, ["10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "127.0.0.0/8", "::1/128"])
)
_USES = "content_commitment key_encipherment data_encipherment key_agreement".split()

Name = str | IPv4Address | IPv6Address


@dataclass(frozen=True)
class Identity:
    certificate: Path
    key: Path

    def context(self) -> ssl.SSLContext:
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.sslsocket_class = SharedSocket
        try:
            context.load_cert_chain(self.certificate, self.key, password=lambda: b"")
        except OSError as error:
            raise TrainerError(
                f"Cannot use {self.certificate} with the key {self.key}. Both must be PEM files "
                f"that belong together, and the key must have no password ({error.strerror})."
            ) from error
        return context


def own_names(host: str, others: Iterable[str]) -> list[Name]:
    """Best first. They come from this computer's own settings, and nothing is looked up."""
    found = [
        one.ip for card in ifaddr.get_adapters() for one in card.ips if isinstance(one.ip, str)
    ]
    private = [a for a in map(ip_address, found) if _is_private(a) and not a.is_loopback]
    own = socket.gethostname().lower().partition(".")[0]
    bound = [] if host in ("0.0.0.0", "::") else [host]
    given = [_parsed(name) for name in (*others, *bound)]
    named = [own, f"{own}.local"] if own.isascii() and own.replace("-", "").isalnum() else []
    return list(dict.fromkeys([*given, *private, *named, "localhost", ip_address("127.0.0.1")]))


def local_identity(folder: Path, names: list[Name]) -> Identity:
    """The authority is kept, so each computer trusts it once. The rest is new at each start."""
    authority, key_file = read_authority(folder), folder / "authority.key"
    if authority is None or not key_file.exists() or not _covers(authority, names):
        write_secret(key_file, _key_pem(new := ec.generate_private_key(ec.SECP256R1())))
        write_secret(folder / "authority.crt", as_pem(authority := _new_authority(new, names)))
    signer = serialization.load_pem_private_key(key_file.read_bytes(), None)
    if not isinstance(signer, ec.EllipticCurvePrivateKey):
        raise TrainerError(f"{key_file} is not this product's. Remove {folder} and start again.")
    key = ec.generate_private_key(ec.SECP256R1())
    certificate = (
        _begun("EMD Trainer", key, SERVER_DAYS)
        .issuer_name(authority.subject)
        .add_extension(x509.SubjectAlternativeName(map(_general, names)), critical=False)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(x509.ExtendedKeyUsage([ExtendedKeyUsageOID.SERVER_AUTH]), critical=False)
        .add_extension(
            x509.AuthorityKeyIdentifier.from_issuer_public_key(signer.public_key()), critical=False
        )
        .sign(signer, hashes.SHA256())
    )
    write_secret(both := folder / "server.pem", as_pem(certificate) + _key_pem(key))
    return Identity(both, both)


def read_authority(folder: Path) -> x509.Certificate | None:
    try:
        return x509.load_pem_x509_certificate((folder / "authority.crt").read_bytes())
    except (OSError, ValueError):
        return None


def fingerprints(certificate: x509.Certificate) -> dict[str, str]:
    """Windows shows only the older one."""
    kinds = {"SHA-256": hashes.SHA256(), "SHA-1": hashes.SHA1()}
    return {name: certificate.fingerprint(kind).hex(" ", 4).upper() for name, kind in kinds.items()}


def as_pem(certificate: x509.Certificate) -> bytes:
    return certificate.public_bytes(serialization.Encoding.PEM)


def _new_authority(key: ec.EllipticCurvePrivateKey, names: list[Name]) -> x509.Certificate:
    """It can vouch only for this computer's names and private addresses, and for no other site."""
    public = [ip_network(n) for n in names if not isinstance(n, str) and not _is_private(n)]
    allowed: list[x509.GeneralName] = [x509.DNSName(n) for n in names if isinstance(n, str)]
    allowed += map(x509.IPAddress, (*_PRIVATE, *public))
    title = f"EMD Trainer classroom {datetime.now(UTC):%Y-%m-%d %H:%M}"
    unused = dict.fromkeys([*_USES, "encipher_only", "decipher_only"], False)
    usage = x509.KeyUsage(digital_signature=True, key_cert_sign=True, crl_sign=True, **unused)
    return (
        _begun(title, key, AUTHORITY_DAYS)
        .issuer_name(_titled(title))
        .add_extension(x509.BasicConstraints(ca=True, path_length=0), critical=True)
        .add_extension(usage, critical=True)
        .add_extension(x509.NameConstraints(allowed, None), critical=True)
        .sign(key, hashes.SHA256())
    )


def _covers(authority: x509.Certificate, names: list[Name]) -> bool:
    limits = authority.extensions.get_extension_for_class(x509.NameConstraints).value
    allowed = [subtree.value for subtree in limits.permitted_subtrees or ()]
    lasts = authority.not_valid_after_utc > datetime.now(UTC) + timedelta(days=SERVER_DAYS)
    return lasts and all(
        name in allowed
        if isinstance(name, str)
        else _is_private(name) or ip_network(name) in allowed
        for name in names
    )


def _begun(title: str, key: ec.EllipticCurvePrivateKey, days: int) -> x509.CertificateBuilder:
    start = datetime.now(UTC) - timedelta(days=1)  # other computers' clocks may be behind
    return (
        x509.CertificateBuilder()
        .subject_name(_titled(title))
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(start)
        .not_valid_after(start + timedelta(days=days))
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
    )


def _titled(title: str) -> x509.Name:
    return x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, title)])


def _general(name: Name) -> x509.GeneralName:
    return x509.DNSName(name) if isinstance(name, str) else x509.IPAddress(name)


def _parsed(name: str) -> Name:
    try:
        return ip_address(name)
    except ValueError:
        if name.isascii() and name.replace("-", "").replace(".", "").isalnum():
            return name.lower()
        raise TrainerError(f"{name!r} is not a computer's name or address.") from None


def _is_private(address: IPv4Address | IPv6Address) -> bool:
    return any(address in network for network in _PRIVATE)


def _key_pem(key: ec.EllipticCurvePrivateKey) -> bytes:
    pem, plain = serialization.Encoding.PEM, serialization.NoEncryption()
    return key.private_bytes(pem, serialization.PrivateFormat.PKCS8, plain)
