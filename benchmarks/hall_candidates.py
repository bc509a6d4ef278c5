"""Locust's side of benchmarks/hall.py: each user makes the requests of one candidate's browser.

It reads plan.json from the working folder, and writes what it saw to seen.json.
"""

import json
import re
import time
from collections import defaultdict
from pathlib import Path
from random import Random

import gevent
from locust import FastHttpUser, events, task

PLAN = json.loads(Path("plan.json").read_text())
SAVE_EVERY_SECONDS = 10
RETRY_AFTER_SECONDS = 2

seen = {"seconds": defaultdict(list), "failures": [], "acknowledged": {}, "ended": 0}
unseated = list(PLAN["candidates"])


class BatteryDiedError(Exception):
    pass


@events.test_start.add_listener
def note_start(**_):
    seen["began"] = time.time()
    Path("began").write_text(str(seen["began"]))


@events.quitting.add_listener
def write_seen(**_):
    Path("seen.json").write_text(json.dumps(seen))


def sleep_until(seconds):
    gevent.sleep(max(0, seen["began"] + seconds - time.time()))


class Candidate(FastHttpUser):
    host = PLAN["servers"][0]
    max_redirects = max_retries = 0

    def ask(self, kind, path, *, expect=200, **options):
        """Send a request to any of the servers, and repeat it as the page would if it fails."""
        method = "POST" if options.keys() & {"data", "json"} else "GET"
        while True:
            address, sent = self.rng.choice(PLAN["servers"]) + path, time.time()
            reply = self.client.request(
                method, address, name=kind, allow_redirects=False, **options
            )
            if reply.status_code == expect:
                seen["seconds"][kind].append(time.time() - sent)
                return reply
            seen["failures"].append((sent, time.time(), kind, reply.status_code))
            if self.own["dies"]:
                raise BatteryDiedError
            gevent.sleep(RETRY_AFTER_SECONDS * (0.5 + self.rng.random()))

    def start_paper(self):
        own, paper = self.own, "/me/tests/hall"
        page = self.ask("page", "/me/sign-in").text
        for path in (*set(re.findall(r'"(/static/[^"]+)"', page)), "/fonts/text.woff"):
            self.ask("file", path)
        slip = {"roll": own["roll"], "code": own["code"], "csrf_token": token_in(page)}
        self.ask("sign in", "/me/sign-in", data=slip, expect=302)
        page = self.ask("page", f"{paper}/start").text
        self.ask("start", f"{paper}/start", data={"csrf_token": token_in(page)}, expect=302)
        self.ask("exam page", f"{paper}/exam")
        seat = self.ask("start", f"{paper}/resume", json={}).json()
        return {name: seat[name] for name in ("test_id", "login_id", "token")}

    def sit(self):
        sleep_until(self.own["starts"])
        seat, answers = self.start_paper(), {}
        labels = list(self.own["choices"])
        hands_in = seen["began"] + self.own["hands_in"]
        for number in range(1, 10**6):
            # Four answers at a time, so that the saves soon have the size of a whole paper's.
            for label in self.rng.sample(labels, 4):
                answers[label] = self.rng.choice(self.own["choices"][label])
            work = {
                "answers": answers,
                "seen": dict.fromkeys(map(str, range(len(labels))), True),
                "seconds": dict.fromkeys(labels, 100),
            }
            last = time.time() >= hands_in - 0.01
            save = {**seat, "number": number, "work": work, "ending": "candidate" * last}
            self.own_record["sent"] = dict(answers)
            self.ask("hand in" if last else "save", "/me/save", json=save)
            self.own_record["saved"] = dict(answers)
            if last:
                return
            gevent.sleep(max(0, min(SAVE_EVERY_SECONDS, hands_in - time.time())))

    @task
    def sit_once(self):
        self.own = unseated.pop()
        self.rng = Random(self.own["roll"])
        self.own_record = seen["acknowledged"][self.own["roll"]] = {"sent": {}, "saved": {}}
        try:
            self.sit()
        except BatteryDiedError:
            pass
        except Exception as error:
            seen["failures"].append((0, 0, repr(error), 0))
        seen["ended"] += 1
        if seen["ended"] == len(PLAN["candidates"]):
            gevent.spawn(self.environment.runner.quit)
        gevent.sleep(10**6)


def token_in(page):
    return re.search('name="csrf-token" content="(.*?)"', page)[1]
