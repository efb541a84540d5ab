"""Refusals. Each names the field at fault and the remedy; one refusal carries every fault of its request."""

from collections.abc import Iterable
from types import TracebackType
from typing import ClassVar, NotRequired, Self

from typing_extensions import TypedDict

from app import limits
from app.language.bilingual import Text, quoted, text
from app.language.spelling import nearest


class Remark(TypedDict):
    """A fault or a notice. `path` is a JSON Pointer into the request; `sheet` and `cell` are where a file has it."""

    code: str
    path: str
    message: Text
    sheet: NotRequired[str]
    cell: NotRequired[str]


def remark(code: str, path: str, zh: str, en: str) -> Remark:
    return {"code": code, "path": path, "message": {"zh": zh, "en": en}}


def pointer(base: str, *keys: str | int) -> str:
    """Extend a JSON Pointer by keys that a user chose."""
    for key in keys:
        base += "/" + str(key).replace("~", "~0").replace("/", "~1")
    return base if base.isascii() else base.encode("utf-8", "backslashreplace").decode()


class Refusal(Exception):
    """Base of everything that the service turns down."""

    status: ClassVar[int]
    title: ClassVar[Text]

    def __init__(self, errors: Iterable[Remark]) -> None:
        self.errors = list(errors)
        super().__init__("; ".join(f"{error['path']}: {error['message']['en']}" for error in self.errors[:5]))

    @classmethod
    def of(cls, code: str, path: str, zh: str, en: str) -> Self:
        return cls([remark(code, path, zh, en)])


class Unreadable(Refusal):
    status, title = 400, text("无法读取请求", "The request cannot be read")


class Unauthorised(Refusal):
    status, title = 401, text("需要有效的密钥", "A valid key is needed")


class Forbidden(Refusal):
    status, title = 403, text("不允许此请求", "The request is not allowed")


class NotFound(Refusal):
    status, title = 404, text("未找到", "Not found")


class WrongMethod(Refusal):
    status, title = 405, text("不支持该方法", "Method not allowed")


class Conflict(Refusal):
    status, title = 409, text("与已有记录冲突", "The request conflicts with what is stored")


class Stale(Refusal):
    status, title = 412, text("记录已被修改", "The record has changed")


class TooLarge(Refusal):
    status, title = 413, text("超出限额", "The request is past a limit")


class Invalid(Refusal):
    status, title = 422, text("请求内容有误", "The request has faults")


class Broken(Refusal):
    status, title = 500, text("服务内部错误", "The service failed")


class Unavailable(Refusal):
    status, title = 503, text("服务暂不可用", "The service is unavailable")


PAST_LIMIT = "past_limit"


def too_many_bytes(most: int, path: str = "") -> TooLarge:
    size = f"{most / 2**20:g} MB"
    return TooLarge.of(
        PAST_LIMIT, path, f"内容超过 {size}。请缩小或拆分。", f"This is larger than {size}. Shrink or split it."
    )


class BadValue(Exception):
    """A fault raised by code that does not know where its value came from; `Faults.at` gives it its path."""

    def __init__(self, code: str, zh: str, en: str) -> None:
        super().__init__(en)
        self.code, self.message = code, text(zh, en)


class Faults:
    """Collects the faults of one request. A field that is at fault already, or lies in one, is not blamed again."""

    def __init__(self) -> None:
        self.found: list[Remark] = []
        self._paths: set[str] = set()
        self._parents: set[str] = set()

    def add(self, code: str, path: str, zh: str, en: str) -> None:
        if not self.blames(path):
            self.include(remark(code, path, zh, en))

    def include(self, fault: Remark) -> None:
        """Record a fault even if its path has one: several cells of a file may lead to one path."""
        if len(self.found) >= limits.FAULTS:
            raise TooLarge(
                [
                    remark(
                        PAST_LIMIT,
                        "",
                        f"错误超过 {limits.FAULTS} 处，已停止检查。请先改正以下各处。",
                        f"Checking stopped at {limits.FAULTS} faults. Mend these first.",
                    ),
                    *self.found,
                ]
            )
        self.found.append(fault)
        path = fault["path"]
        self._paths.add(path)
        while path:
            path = path.rpartition("/")[0]
            self._parents.add(path)

    def record(self, error: BadValue, path: str) -> None:
        self.add(error.code, path, error.message["zh"], error.message["en"])

    def within(self, path: str) -> bool:
        """Whether some part of the field is at fault."""
        return path in self._parents

    def blames(self, path: str) -> bool:
        while path:
            if path in self._paths:
                return True
            path = path.rpartition("/")[0]
        return False

    def at(self, path: str) -> "_Catcher":
        """A context in which a `BadValue` is recorded against `path` instead of being raised."""
        return _Catcher(self, path)

    def required(self, path: str, zh: str = "请填写。", en: str = "Please supply it.") -> None:
        self.add("required", path, f"缺少必填项。{zh}", f"This is required. {en}")

    def unknown(self, code: str, path: str, name: str, known: Iterable[str], what: Text, cutoff: float = 0.0) -> None:
        near = nearest(name, known, cutoff=cutoff) if len(self.found) < limits.SUGGESTIONS else []
        self.add(
            code,
            path,
            f"未知的{what['zh']} {quoted(name)}。"
            + (f"最接近的有效名称：{'、'.join(near)}。" if near else "请删除或更正。"),
            f"Unknown {what['en']} {quoted(name)}. "
            + (f"The nearest valid names: {', '.join(near)}." if near else "Remove or correct it."),
        )

    def raise_any(self) -> None:
        if self.found:
            raise (TooLarge if any(fault["code"] == PAST_LIMIT for fault in self.found) else Invalid)(self.found)


class _Catcher:
    __slots__ = ("faults", "path")

    def __init__(self, faults: Faults, path: str) -> None:
        self.faults, self.path = faults, path

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None) -> bool:
        if not isinstance(error, BadValue):
            return False
        self.faults.record(error, self.path)
        return True
