"""`greendesign verify`."""

from argparse import Namespace
from contextlib import closing

from tqdm import tqdm

from app.cli.table import printable
from app.language.bilingual import Language, text
from app.services.assessments import rejudging
from app.services.context import Context
from app.settings import Settings


def verify(arguments: Namespace) -> int:
    lang: Language = arguments.lang
    with closing(Context.open(Settings.from_environment())) as context:
        ids = rejudging.stored_ids(context)
        rejudged = (rejudging.rejudge(context, *each) for each in tqdm(ids, disable=None, leave=False))
        differing = [each for each in rejudged if each.changes]
    for organisation, stored, verdict, changes in differing:
        superseded = text("（已被取代）", " (superseded)")[lang] if stored["superseded_by"] else ""
        withdrawn = text("（已撤回）", " (withdrawn)")[lang] if "withdrawn" in stored else ""
        today = verdict or text("不再受理", "refused")[lang]
        print(
            printable(
                f"{stored['id']}  {organisation}  {stored['standard']} {stored['year']}  {stored['verdict']} → {today}{superseded}{withdrawn}"
            )
        )
        for change in changes:
            print(f"  - {printable(change[lang])}")
    zh = f"共 {len(ids)} 项评价，其中 {len(differing)} 项按现行规则结果不同。已保存的结果未作改动。"
    en = f"Of {len(ids)} stored assessments, today's rules judge {len(differing)} differently. No stored result was changed."
    print(text(zh, en)[lang])
    return 1 if differing else 0
