import pytest

from tests.dialogs import Searcher


@pytest.fixture
def searcher(euro_store):
    return Searcher(euro_store, dialect="ISO")
