"""Telling the user that a command is waiting for another one."""

import logging

log = logging.getLogger("qbank.waiting")
"""The library prints nothing. The command line shows this logger's messages."""


def announce_wait(what: str) -> None:
    log.info("Waiting for another command or program to finish with %s. Ctrl-C stops this.", what)
