"""Real server processes on one database."""

import itertools
import random
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress

import httpx

from tests.support import PRODUCT, in_process, request, serving

SOURCES = "/products/p/years/2025/sources"


def at_once(count, work):
    barrier = threading.Barrier(count)

    def wait_then_work(index):
        barrier.wait()
        return work(index)

    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(wait_then_work, range(count)))


def test_processes_that_start_together_share_one_database_without_losing_or_doubling_a_write(database_url):
    with ExitStack() as stack:
        servers = at_once(3, lambda _: stack.enter_context(serving(database_url)))

        def race(count, method, url, body, headers=None):
            replies = at_once(
                count,
                lambda index: servers[index % 3].request(method, url.format(index), json=body(index), headers=headers),
            )
            return replies, Counter(reply.status_code for reply in replies)

        assert race(8, "PUT", "/products/p", lambda _: PRODUCT)[1] == {201: 1, 200: 7}

        for result in range(3):
            _, statuses = race(
                16,
                "PUT",
                SOURCES + "/lab-{}",
                lambda index, result=result: {"indicators": {"exhaust_so2": 100 * result + index}},
            )
            assert statuses == {200 if result else 201: 16}
        assert sorted(servers[0].get("/products/p/years/2025").json()["data"]["indicators"]["exhaust_so2"]) == list(
            range(200, 216)
        )
        assert [
            each["revision"] for each in servers[1].get("/products/p/years/2025/revisions").json()["items"]
        ] == list(range(48, 0, -1))

        assert race(8, "PUT", SOURCES + "/erp-{}", lambda index: {"figures": {"output": index + 1}})[1] == {
            201: 1,
            409: 7,
        }

        tag = servers[0].get(SOURCES + "/lab-0").headers["etag"]
        assert race(
            8, "PUT", SOURCES + "/lab-0", lambda index: {"indicators": {"exhaust_so2": 200 + index}}, {"If-Match": tag}
        )[1] == {200: 1, 412: 7}

        replies, statuses = race(12, "POST", "/assess", lambda _: request(), {"Idempotency-Key": "same"})
        (first,) = {reply.json()["id"] for reply in replies}
        assert statuses == {201: 12}
        assert race(8, "POST", "/assess", lambda _: request(supersedes=first))[1] == {201: 1, 409: 7}
        assert len(servers[2].get("/assessments").json()["items"]) == 2


def test_killing_the_server_under_load_loses_no_acknowledged_write_and_leaves_nothing_half_stored(database_url):
    chance, numbers, posted = random.Random(9), itertools.count(1), request("molten-salt-green")
    assessments, puts, sent = {}, {}, []

    def write(server, flowing):
        with suppress(httpx.TransportError):
            for _ in range(500):
                number = next(numbers)
                if number % 2:
                    sent.append(number)
                    reply = server.post(
                        "/assess", json=posted, headers={"Idempotency-Key": str(number)}
                    ).raise_for_status()
                    assessments[number] = reply.content
                else:
                    url = f"/products/p/years/{1900 + number % 299}/sources/{number}"
                    server.put(url, json={"indicators": {"exhaust_so2": number}}).raise_for_status()
                    puts[url] = number
                flowing.release()

    for _ in range(20):
        with serving(database_url) as server, ThreadPoolExecutor(4) as pool:
            server.put("/products/p", json=PRODUCT).raise_for_status()
            flowing = threading.Semaphore(0)
            writers = [pool.submit(write, server, flowing) for _ in range(4)]
            assert all(flowing.acquire(timeout=30) for _ in range(4))
            time.sleep(chance.uniform(0, 0.05))
            server.process.kill()
            for writer in writers:
                writer.result()

    with in_process(database_url) as service:
        assert {url: service.get(url).json()["indicators"]["exhaust_so2"] for url in puts} == puts
        # Retrying all that was sent must give one assessment each: none without its key, and no key without its assessment.
        retried = {
            number: service.post("/assess", json=posted, headers={"Idempotency-Key": str(number)}) for number in sent
        }
        assert {number: retried[number].content for number in assessments} == assessments
        stored, url = [], "/assessments?limit=200"
        while url:
            page = service.get(url).json()
            stored, url = stored + [item["id"] for item in page["items"]], page["next"]
        assert sorted(stored) == sorted(reply.json()["id"] for reply in retried.values())
        assert all(service.get(f"/assessments/{each}/verify").json()["reproduced"] for each in stored)
        assert assessments
        assert puts
