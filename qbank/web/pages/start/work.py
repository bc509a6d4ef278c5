"""The long work of loading the sample test."""

from qbank.jobs.demo import demonstrate
from qbank.web.base.tasks import Outcome, task
from qbank.workers import Progress
from qbank.workspace import Workspace


@task
def load_sample(workspace: Workspace, progress: Progress) -> Outcome:
    name = demonstrate(workspace, progress=progress).generated.name
    return Outcome(f"The sample test is called {name}. Its candidates and answers are simulated.")
