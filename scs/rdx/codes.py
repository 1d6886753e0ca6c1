"""The return codes of the standard's Appendix A."""

from enum import IntEnum


class Code(IntEnum):
    """Zero is success, a positive code a warning without data, a negative one an error."""

    NO_ERROR = 0
    END_OF_TABLE = 500
    BEG_OF_TABLE = 501

    PAR_SYNTAX = -1
    PAR_CMD = -2
    PAR_OBJ = -3
    NOT_INIT = -4
    NO_CURRENT_DB = -5
    SYNTAX_ERR = -6
    MEM_FAIL = -7
    ALREADY_INIT = -8
    PAR_MOD = -9
    DB_NOT_FOUND = -10
    INVALID_OBJ = -11
    DATASET_NOT_FOUND = -12
    INDEX_NOT_FOUND = -13
    FIELD_NOT_FOUND = -14
    RECORD_NOT_FOUND = -15
    KEYLIST_NOT_FOUND = -16
    RECORDSET_NOT_FOUND = -17
    NO_KEYFILE = -18
    INFLIST_ERR = -19

    OS_OPEN_ERR = -100
    OS_READ_ERR = -101
    OS_SEEK_ERR = -102
    DICT_FAIL = -200

    MAX_DBS_EXC = -300
    MAX_OPRECS_EXC = -301
    NO_CURRENT_REC = -302
    INVALID_RECNUM = -303
    ALREADY_OPENED = -304
    MAX_OPEN_KEYLIST_EXC = -305
    MAX_RS_EXC = -306

    DB_ACCESS_DENIED = -400
    INVALID_ACCESS_FILE = -401
    MOUNT_FAULT = -402

    EMPTY_TABLE = -500
    NO_CURRENT = -501
    NO_KEYS = -502
    KEY_READ_ERROR = -503

    NOT_FOUND = -600
    FIELD_NOT_SELECTED = -601
    SEEK_ERROR = -602
    INVALID_SEQUENCE = -603

    NO_TOC = -650
    NO_MORE_TOCS = -651
    NO_CURRENT_TOC_ENTRY = -652
    NO_CURRENT_TOC = -653
    MAX_OPTOCS_EXC = -654
    TOC_NOT_FOUND = -655

    NO_CURRENT_RECORDSET = -700
    NO_CURRENT_KEYLIST = -701
    INVALID_EDI = -702
    KEY_NOT_FOUND = -703
    DIFFERENT_DBS = -704

    RELOAD_ERR = -800
    UNLOAD_ERR = -801
    SERVER_MSG = -900
    ABORT = -999


class Cause(IntEnum):
    """What a code alone does not tell. The value is the number of a message in RDXMSG."""

    NOT_TEXT = 1001
    TOO_LONG = 1002
    BAD_VALUE = 1003
    WILD_LIMIT = 1004
    WRONG_LOGIN = 1005
    WRONG_KEY = 1006
    NO_POSITIONS = 1007
    TOO_MANY_KEYS = 1008
    TIME_LIMIT = 1009
    TOO_MANY_CONNECTIONS = 1010
    TIMED_OUT = 1011
    SHUTDOWN = 1012
    TOO_MANY_MATCHES = 1013


class Declined(Exception):
    """A message is answered by this warning or error, and no data."""

    def __init__(self, code: Code, cause: Cause | None = None, /, **values: object) -> None:
        super().__init__(code, cause, values)
        self.code = code
        self.cause = cause
        self.values = values
