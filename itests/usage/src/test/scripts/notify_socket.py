"""notify_socket.py ADDRESS: stands in for systemd's end of NOTIFY_SOCKET, and prints each assignment as it comes."""
import socket
import sys

address = sys.argv[1]
with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as listener:
    listener.bind("\0" + address[1:] if address.startswith("@") else address)
    print("listening", flush=True)
    while True:
        print(listener.recv(4096).decode(), flush=True)
