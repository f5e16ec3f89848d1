"""A real Slurm of one node, in a folder of its own and bound to loopback."""

import getpass
import os
import shutil
import socket
import subprocess
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

SETTINGS = """
ClusterName=tests
SlurmctldHost={host}(127.0.0.1)
SlurmctldPort={ports[0]}
SlurmdPort={ports[1]}
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser={user}
SlurmdUser={user}
AuthType=auth/munge
AuthInfo=socket={folder}/munge.socket
StateSaveLocation={folder}/state
SlurmdSpoolDir={folder}/spool
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_Core
SlurmdParameters=config_overrides
SchedulerParameters=sched_interval=1,batch_sched_delay=0
MaxArraySize={array_size}
KillWait=5
NodeName={host} NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
PartitionName=short Nodes={host} Default=YES MaxTime=INFINITE State=UP
"""


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "it did not come about in time"
        time.sleep(0.1)
    return found


def _free_ports():
    with socket.socket() as first, socket.socket() as second:
        for listener in (first, second):
            listener.bind(("127.0.0.1", 0))
        return first.getsockname()[1], second.getsockname()[1]


@contextmanager
def slurm_cluster(array_size):
    """Yields the environment variables that select it."""
    with tempfile.TemporaryDirectory() as scratch, ExitStack() as daemons:
        folder = Path(scratch)
        folder.chmod(0o755)
        host = socket.gethostname().partition(".")[0]
        values = {"host": host, "user": getpass.getuser(), "array_size": array_size}
        (folder / "slurm.conf").write_text(
            SETTINGS.format(folder=folder, ports=_free_ports(), **values)
        )
        (folder / "munge.key").write_bytes(os.urandom(256))
        (folder / "munge.key").chmod(0o600)
        variables = {"SLURM_CONF": str(folder / "slurm.conf")}
        environment = os.environ | variables

        def start(program, *arguments):
            path = shutil.which(program, path=f"{os.environ['PATH']}:/usr/sbin")
            assert path, f"{program} is not installed: make test installs it"
            log = daemons.enter_context((folder / f"{program}.out").open("w"))
            process = subprocess.Popen([path, *arguments], env=environment, stdout=log, stderr=log)
            daemons.callback(process.wait)
            daemons.callback(process.terminate)

        def ask(*command):
            return subprocess.run(command, env=environment, capture_output=True, text=True).stdout

        files = {"key-file": "key", "socket": "socket", "pid-file": "pid", "seed-file": "seed"}
        start("munged", "-F", "-f", *(f"--{o}={folder}/munge.{end}" for o, end in files.items()))
        wait_for((folder / "munge.socket").exists)
        start("slurmctld", "-D")
        start("slurmd", "-D")
        wait_for(lambda: "idle" in ask("sinfo", "--noheader"), 60)
        try:
            yield variables
        finally:
            ask("scancel", "--partition=short")
            wait_for(lambda: not ask("squeue", "--noheader").strip())
