"""Where a job finds the store, the settings, the banks of templates and the output folder.

A job is a function whose first argument is a `Workspace`. A server makes one workspace and passes
it to every job. Each public function of `qbank` makes one from its keywords, for a single call.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from dataclasses import replace
from inspect import Parameter, signature
from pathlib import Path
from threading import Lock
from typing import TYPE_CHECKING, Any, Literal, TypeVar

from generators.templates.bank import Bank, load_bank
from qbank.files import check_name
from qbank.settings import Settings, load_settings
from qbank.store.address import address_of

if TYPE_CHECKING:
    from qbank.store import Store
    from qbank.store.connection import Database

OWN_BANK = "questions"  # The folder of the user's own templates, unless another is named.

Result = TypeVar("Result")


class Workspace:
    """One institute's store, settings, banks and output folder. Threads may share a workspace.

    `folder` holds qbank.yaml and, by default, qbank.db and exports/. A relative `db`, `out` or
    `bank` is taken from `folder`. Nothing is read or created until a job asks for it.
    `engine` prints the PDFs: "weasyprint" or "browser". By default each job chooses.
    """

    def __init__(
        self,
        folder: str | Path,
        *,
        db: str | Path | None = None,
        out: str | Path | None = None,
        bank: str | Path | Iterable[str | Path] = (),
        engine: str | None = None,
    ) -> None:
        self.folder = Path(folder)
        self.address = address_of(db, self.folder)
        self.out = None if out is None else self.folder / out
        banks = [bank] if isinstance(bank, str | Path) else bank
        self.banks = tuple(self.folder / each for each in banks)
        self.pdf_engine = engine
        self._database: Database | None = None
        self._lock = Lock()

    def __getstate__(self) -> dict[str, Any]:
        """Reach a worker process without the connections, which it opens for itself."""
        return {**vars(self), "_database": None, "_lock": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _lock=Lock())

    @property
    def database(self) -> "Database":
        """The store's engine. SQLAlchemy is slow to import, so it is made on first use."""
        from qbank.store.connection import Database

        with self._lock:
            self._database = self._database or Database(self.address)
            return self._database

    def open_store(self, *, write: bool = False) -> AbstractContextManager["Store"]:
        """Open one transaction. Keep it short, and never draw or print inside it."""
        from qbank.store import open_store

        return open_store(self.database, write=write)

    @contextmanager
    def open_briefly(self, *, write: bool = False) -> Iterator["Store"]:
        """Open a transaction of a few rows, for a request that a whole hall makes at once."""
        from qbank.store.store import Store

        with self.database.brief_transaction(write=write) as connection:
            yield Store(connection, self.address, write)

    def load_settings(self) -> Settings:
        """Read qbank.yaml afresh, so that a running server sees an edit."""
        return replace(load_settings(self.folder), engine=self.pdf_engine)

    @property
    def own_bank(self) -> Path:
        """The folder into which new templates are written."""
        return self.banks[0] if self.banks else self.folder / OWN_BANK

    def include_own_bank(self) -> None:
        """Draw from questions/ too, if no bank was named."""
        self.banks = self.banks or (self.own_bank,)

    def load_bank(self) -> Bank:
        """Return the shipped templates together with those in this workspace's banks."""
        return load_bank(self.banks)

    def output_folder(self, name: str) -> Path:
        """Return the folder for the files of test `name`. Writing the first file creates it."""
        return self.out or self.folder / "exports" / check_name(name)

    def close(self) -> None:
        """Close the idle connections to the store. The workspace can still be used afterwards."""
        if self._database:
            self._database.close()


def public_function(
    job: Callable[..., Result], name: str, *keywords: Literal["db", "out", "bank", "engine"]
) -> Callable[..., Result]:
    """Return `job` as the public function `name`, which works in the current folder.

    The function takes the job's own arguments, and `keywords` in place of the workspace.
    """

    def function(*arguments: Any, **options: Any) -> Result:
        places = {keyword: options.pop(keyword) for keyword in keywords if keyword in options}
        with closing(Workspace(Path(), **places)) as workspace:
            return job(workspace, *arguments, **options)

    parameters: list[Parameter] = list(signature(job).parameters.values())[1:]
    parameters += (signature(Workspace).parameters[keyword] for keyword in keywords)
    function.__signature__ = signature(job).replace(parameters=parameters)  # type: ignore[attr-defined]
    function.__annotations__ = {each.name: each.annotation for each in parameters}
    function.__annotations__["return"] = signature(job).return_annotation
    function.__name__ = function.__qualname__ = name
    function.__module__, function.__doc__ = job.__module__, job.__doc__
    return function
