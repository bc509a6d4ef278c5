"""Takes the pictures of docs/guide.md from a real server, with the simulated sample class.

python -m docs.guide.take_screenshots
"""

import shutil
import tempfile
from io import BytesIO
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, sync_playwright

from tests.web import PASSWORD, Server, add_staff

HERE = Path(__file__).parent
WINDOW = {"width": 1280, "height": 760}


def save(page: Page, name: str) -> None:
    """Save the window with few colours, which keeps the file small."""
    page.wait_for_load_state()
    page.evaluate("document.fonts.ready")
    picture = Image.open(BytesIO(page.screenshot())).convert("RGB")
    picture.quantize(256).save(HERE / f"{name}.png", optimize=True)


def walk_through(page: Page, folder: Path) -> None:
    page.goto("/")
    page.get_by_label("User name").fill("teacher")
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("button", name="Load the sample test").click()
    page.get_by_text("30 graded").wait_for()
    page.goto("/make/")
    save(page, "make")
    page.get_by_role("link", name="From topics").click()
    page.locator("[name=topic_name]").first.select_option("strength")
    page.locator("[name=topic_count]").first.fill("5")
    page.get_by_label("Name", exact=True).fill("Weekly test")
    page.get_by_role("button", name="Make the draft").click()
    page.get_by_text("The draft has 5 questions").wait_for()
    page.goto("/tests/Weekly test/questions")
    save(page, "draft")
    page.goto("/tests/demo/results/report")
    page.get_by_role("heading", name="Doubtful keys").evaluate("e => e.scrollIntoView()")
    save(page, "report")

    rows = (folder / "exports/demo/simulated-answers.csv").read_text("utf-8-sig").splitlines()
    late = [row.replace("SIM", "LATE").split(",") for row in rows[:5]]
    late[1][4], late[2][6] = "B or C", "12 or 13"
    sent = "\n".join(map(",".join, late)).encode()
    page.goto("/tests/demo/grade")
    page.get_by_label("Sheets, scans or photos").set_input_files(
        {"name": "evening-batch.csv", "mimeType": "text/csv", "buffer": sent}
    )
    page.get_by_role("button", name="Read the files").click()
    page.get_by_text("Check how the files were read").wait_for()
    save(page, "preview")
    page.get_by_role("button", name="Grade these sheets").click()
    page.get_by_role("link", name="Settle the doubts").click()
    page.get_by_text("The cell holds").first.wait_for()
    save(page, "doubts")
    page.goto("/tests/demo/grade/answers")
    save(page, "grid")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        server = Server(Path(folder))
        try:
            add_staff(server.workspace)
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            page = browser.new_page(base_url=server.address, viewport=WINDOW)
            page.set_default_timeout(180_000)
            walk_through(page, Path(folder))
        finally:
            server.stop()


if __name__ == "__main__":
    main()
