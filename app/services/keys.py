"""Makes, lists, revokes and checks keys. A key is random enough that a plain SHA-256 keeps it safe."""

import secrets
from collections.abc import Sequence

from app import limits
from app.documents import jsonio
from app.errors import Invalid, NotFound, Unauthorised
from app.language.bilingual import quoted
from app.services.context import Caller, Context, now
from app.store import keys
from app.store.database import Record

CREATE_COMMAND = "greendesign keys create --org default"


def create(context: Context, organisation: str, *, read_only: bool = False) -> str:
    organisation = organisation.strip()
    if not 0 < len(organisation) <= limits.KEY_LENGTH or not organisation.isprintable():
        raise Invalid.of(
            "bad_value",
            "--org",
            f"组织名称应为 1 到 {limits.KEY_LENGTH} 个可见字符。",
            f"An organisation's name is 1 to {limits.KEY_LENGTH} printable characters.",
        )
    key_id = secrets.token_hex(6)
    key = f"gd_{key_id}_{secrets.token_hex(24)}"
    with context.database.write() as connection:
        keys.add(
            connection,
            {
                "id": key_id,
                "digest": digest_of(key),
                "organisation": organisation,
                "read_only": read_only,
                "created_at": now(),
            },
        )
    return key


def digest_of(key: str) -> str:
    return jsonio.digest(key.encode(errors="replace"))


def id_of(key: str) -> str:
    """The public part of a key; an id is returned as it is."""
    return key.removeprefix("gd_").partition("_")[0]


def every(context: Context) -> Sequence[Record]:
    with context.database.read() as connection:
        return keys.every(connection)


def revoke(context: Context, key_or_id: str) -> None:
    key_id = id_of(key_or_id)
    with context.database.write() as connection:
        if not keys.revoke(connection, key_id, now()):
            raise NotFound.of(
                "unknown_key",
                "",
                f"没有密钥 {quoted(key_id)}。请用 greendesign keys list 查看。",
                f"There is no key {quoted(key_id)}. See greendesign keys list.",
            )


def ever_made(context: Context) -> bool:
    return keys.ever_made(context.database)


def identify(context: Context, key: str | None) -> Caller:
    """Who holds a key. The database is asked every time, so that making or revoking one takes effect at once."""
    if key is None:
        if context.settings.keys_off or not ever_made(context):
            return Caller()
        raise Unauthorised.of(
            "key_required",
            "",
            "需要密钥。请在请求头中加上 Authorization: Bearer <密钥>；密钥由 greendesign keys create 生成。",
            "A key is needed. Send it as Authorization: Bearer KEY; greendesign keys create makes one.",
        )
    found = keys.holder(context.database, digest_of(key))
    if found is None:
        raise Unauthorised.of(
            "bad_key",
            "",
            "密钥无效或已吊销。请向管理员申请新密钥。",
            "The key is unknown or revoked. Ask the operator for a new one.",
        )
    return Caller(*found)
