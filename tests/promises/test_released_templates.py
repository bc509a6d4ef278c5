"""A teacher's copy of any released template must still load, with its solver and its figures.

The archive holds data/questions as it was released. Never write it again.
"""

import tarfile
from pathlib import Path

from generators.templates.bank import Bank, template_files

ARCHIVE = Path(__file__).with_name("849a8bf-templates.tar.xz")


def test_a_copy_of_every_released_template_loads(tmp_path):
    with tarfile.open(ARCHIVE) as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (copy := tmp_path / member.name).parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(archive.extractfile(member).read())
    root = tmp_path / "questions"
    paths = {".".join(p.relative_to(root).with_suffix("").parts): p for p in template_files(root)}
    assert len(paths) > 500
    bank = Bank(paths)
    assert [bank.template(name).id for name in paths] == list(paths)
