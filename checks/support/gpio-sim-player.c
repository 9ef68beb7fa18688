/*
 * Plays a capture on two lines of gpio-sim: gpio-sim-player SLOWDOWN DATA-PULL-FILE SOS-PULL-FILE <capture.vcd
 * The capture is in nanoseconds, with data as wire ! and start-of-scan as wire ", as scanhead writes it.
 */
#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define SECOND 1000000000LL

int main(int argc, char **argv)
{
    if (argc != 4)
        return 2;
    long long slowdown = atoll(argv[1]);
    int data = open(argv[2], O_WRONLY), start_of_scan = open(argv[3], O_WRONLY);

    /* Above the scanner, and below the kernel's interrupt threads. */
    sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){.sched_priority = 1});
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    long long start = now.tv_sec * SECOND + now.tv_nsec, ns;

    for (char line[128]; fgets(line, sizeof line, stdin);) {
        if (sscanf(line, "#%lld", &ns) == 1) {
            long long due = start + ns * slowdown;
            clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &(struct timespec){due / SECOND, due % SECOND}, NULL);
        } else if (line[0] == '0' || line[0] == '1') {
            const char *pull = line[0] == '1' ? "pull-up" : "pull-down";
            if (write(line[1] == '!' ? data : start_of_scan, pull, strlen(pull)) < 0) {
                perror("gpio-sim");
                return 1;
            }
        }
    }
}
