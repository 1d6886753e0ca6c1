"""Stores and the command line. With SCS_TEST_DB set, `store` and `euro_store` are in PostgreSQL."""

import os
import shutil
from contextlib import ExitStack, closing
from functools import cache

import pytest
from click.testing import CliRunner

from scs import passwords
from scs.cli.main import main
from scs.store.database import Store
from tests import postgres

TEST_DB = os.environ.get("SCS_TEST_DB")


def pytest_make_parametrize_id(val, argname):
    """Gzipped bytes hold the time, and every worker must come to the same ids."""
    return argname if isinstance(val, bytes) else None


def pytest_collection_modifyitems(items):
    for item in items:
        if "new_store" in item.fixturenames:
            item.add_marker("store")


@pytest.fixture(scope="session", autouse=True)
def _own_settings(tmp_path_factory):
    """Cheap passwords, and no way into the store of whoever runs the tests."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(passwords, "_COST", (2, 1, 1))
        for name in list(os.environ):
            if name == "SCS_DB" or name.startswith("SCS_LIMIT_"):
                patch.delenv(name)
        patch.setenv("SCS_HOME", str(tmp_path_factory.mktemp("default-home")))
        yield


def install_samples(store):
    from scs import sample

    sample.install(store)


@pytest.fixture(scope="session")
def template(tmp_path_factory):
    """A store file made once, since copying is quicker than migrating and loading."""

    @cache
    def made(furnish):
        path = tmp_path_factory.mktemp("template") / "scs.db"
        Store.open(f"sqlite:///{path}", furnish).close()
        return path

    return made


@pytest.fixture(scope="session")
def postgres_template():
    with ExitStack() as stack:

        @cache
        def made(furnish):
            url = stack.enter_context(postgres.new_database(TEST_DB))
            Store.open(url, furnish).close()
            return url

        yield made


@pytest.fixture
def new_store(template, postgres_template, tmp_path_factory):
    """Makes stores that last as long as the test. `store.url` opens one again."""
    with ExitStack() as stack:

        def made(furnish=None):
            if TEST_DB:
                url = stack.enter_context(
                    postgres.new_database(TEST_DB, postgres_template(furnish))
                )
            else:
                url = (
                    f"sqlite:///{shutil.copy(template(furnish), tmp_path_factory.mktemp('store'))}"
                )
            store = stack.enter_context(closing(Store.open(url)))
            store.url = url
            return store

        yield made


@pytest.fixture
def store(new_store):
    return new_store()


@pytest.fixture
def euro_store(new_store):
    return new_store(install_samples)


@pytest.fixture(scope="session")
def cluster():
    with postgres.Cluster() as running:
        yield running


@pytest.fixture
def postgres_url(cluster):
    with postgres.empty_schema(cluster.url) as url:
        yield url


@pytest.fixture
def scs(template, tmp_path):
    """`scs("user", "list", input=...)` gives click's Result. `scs.home` has the samples."""

    def run(*arguments, **options):
        if not run.home.exists():
            run.home.mkdir()
            shutil.copy(template(install_samples), run.home)
        line = ["--home", *map(str, (run.home, *arguments))]
        return CliRunner().invoke(main, line, catch_exceptions=False, **options)

    run.home = tmp_path / "home"
    return run
