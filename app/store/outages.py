"""Tells apart the ways in which a database or its disk fails, since each has its own remedy."""

import errno

from sqlalchemy import exc

from app.errors import Unavailable
from app.store.waiting import Crowded


class Outage(Unavailable):
    cause = ""
    """In the words of the driver or the system, for the log. They may name hosts and files, so no reply holds them."""
    lasting = False
    """Writes fail though reads work, so that only a write can tell when it is over."""


def unreachable(cause: str) -> Outage:
    outage = Outage.of(
        "database_unavailable",
        "",
        "数据库无法连接或没有应答。请稍后重试；写入请求请带同一个 Idempotency-Key。",
        "The database cannot be reached, or gives no answer. Try again shortly, with the same Idempotency-Key if it was a write.",
    )
    outage.cause = cause
    return outage


def _busy() -> Outage:
    return Outage.of(
        "database_busy",
        "",
        "数据库被其他操作占用或锁定，等待超时，未作保存。请稍后重试。",
        "Other work kept the database busy or locked for too long, and nothing was stored. Try again shortly.",
    )


def _full() -> Outage:
    return Outage.of(
        "disk_full",
        "",
        "服务器或数据库的磁盘已满，或不再接受写入。请管理员腾出空间、检查配额，然后带同一个 Idempotency-Key 重试。",
        "The disk of the server or its database is full, or takes no more. Have the operator free space and check quotas, then try again with the same Idempotency-Key.",
    )


def _read_only() -> Outage:
    return Outage.of(
        "database_read_only",
        "",
        "数据库处于只读状态，未作保存。请管理员恢复写入权限或改连主库，然后重试。",
        "The database is read-only, and nothing was stored. Have the operator allow writes, or connect to the primary, then try again.",
    )


def _damaged() -> Outage:
    return Outage.of(
        "database_damaged",
        "",
        "数据库文件已损坏或无法读取。请管理员检查磁盘，必要时从备份恢复。",
        "The database's files are damaged or unreadable. Have the operator check the disk, and restore a backup if need be.",
    )


# By the start of SQLite's name for the error, or of PostgreSQL's SQLSTATE. The first that fits counts.
# SQLite reports a quota or a limit on a file's size as a failure to write.
_KINDS = (
    (_full, ("SQLITE_FULL", "SQLITE_IOERR_WRITE", "SQLITE_IOERR_SHMSIZE", "53100")),
    (_read_only, ("SQLITE_READONLY", "25006", "42501")),
    (_busy, ("SQLITE_BUSY", "SQLITE_LOCKED", "55P03", "57014", "40P01", "53300")),
    (_damaged, ("SQLITE_IOERR", "SQLITE_CORRUPT", "SQLITE_NOTADB", "58030", "XX001", "XX002")),
)


def out_of_space(error: BaseException) -> Outage | None:
    """For a file of the service's own, such as an upload on its way in."""
    if not isinstance(error, OSError) or error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return None
    outage = _full()
    outage.cause = error.strerror or ""
    return outage


def diagnose(error: Exception) -> Outage | None:
    """None if the fault is not the database's."""
    driver = getattr(error, "orig", None) or error
    name = getattr(driver, "sqlite_errorname", None) or getattr(driver, "sqlstate", None) or type(driver).__name__
    cause = f"{name}: {str(driver).partition(chr(10))[0]}"  # Further lines may quote a row.
    kind = next((kind for kind, names in _KINDS if name.startswith(names)), None)
    if isinstance(error, Crowded | exc.TimeoutError):
        kind = _busy
    if kind:
        outage = kind()
        outage.cause, outage.lasting = cause, kind in (_full, _read_only)
        return outage
    lost = isinstance(error, exc.OperationalError | exc.InterfaceError | FileNotFoundError)
    return unreachable(cause) if lost else None
