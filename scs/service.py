"""The service of one process: its store, and a dialog for each terminal."""

from scs.driver.dln020 import Driver
from scs.driver.signon import SignOn
from scs.driver.workarea import WorkArea
from scs.errors import Refusal
from scs.programs import PROGRAMS
from scs.stairs.host import Host
from scs.stairs.wording import Wording
from scs.store.users import User
from scs.view import Device


class Service(Host):
    def dialog(self, device: Device) -> Driver:
        return Driver(WorkArea(self, device, PROGRAMS))

    def signed_on(
        self, device: Device, user: User, dialect: str = "CCL", resuming: bool = False
    ) -> Driver:
        """A dialog that needs no password, for those who hold the store itself."""
        dialog = self.dialog(device)
        SignOn(dialect).admit(user, dialog.work, resuming)
        return dialog

    def notice(self, message_id: str, /, **values: object) -> str:
        """A message for a connection that has no dialog."""
        return Wording(self.last_decks).refusal(Refusal(message_id, **values))[0].text
