// Feeds cases to a C++ attempt. ../wire.rs is the other end.

#include <climits>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <cxxabi.h>
#include <fcntl.h>
#include <iostream>
#include <pthread.h>
#include <string>
#include <sys/mman.h>
#include <unistd.h>
#include <vector>

using std::string, std::vector;

// Reads one case, calls the method and replies. It follows the attempt's own code.
void needlework_solve();

namespace {

constexpr size_t STACK_BYTES = 512 << 20;

const char *next; // The first byte of the cases that is not yet read.
const char *end;
int replies; // The judge's pipe, where stdout goes only if prints are wanted.
clock_t start;

void send(const string &text) {
    std::cout.flush();
    fflush(stdout);
    string line = "\n\1nw\1" + text + "\n";
    for (size_t sent = 0; sent < line.size();) {
        ssize_t count = write(replies, line.data() + sent, line.size() - sent);
        if (count < 0)
            _exit(1);
        sent += count;
    }
}

// This runs before the attempt's static objects are made, since they may already fail.
__attribute__((constructor(101))) void announce() {
    replies = dup(STDOUT_FILENO);
    const char ready[] = "\n\1nw\1ready\n";
    if (write(replies, ready, sizeof ready - 1) < 0)
        _exit(1);
}

bool skip(char byte) { return *next == byte && ++next; }

// Passes over the comma or the line end after a value.
void end_value() { skip(',') || skip('\n'); }

void parse(long long &number) {
    if (skip('n')) {
        number = LLONG_MIN;
        next += 3;
    } else {
        int sign = skip('-') ? -1 : 1;
        for (number = 0; '0' <= *next && *next <= '9';)
            number = number * 10 + sign * (*next++ - '0');
    }
    end_value();
}

void parse(int &number) {
    long long wide;
    parse(wide);
    number = int(wide);
}

void parse(string &text) {
    for (skip('"'); !skip('"');) {
        // The judge writes every escape as a backslash, `u` and four digits.
        bool is_escape = skip('\\');
        text += is_escape ? char(std::stoi(string(next + 1, 4), nullptr, 16)) : *next;
        next += is_escape ? 5 : 1;
    }
    text.shrink_to_fit();
    end_value();
}

void parse(char &letter) {
    string text;
    parse(text);
    letter = text[0];
}

template <class Item> void parse(vector<Item> &items) {
    for (skip('['); !skip(']');)
        parse(items.emplace_back());
    // Spare room would hide a read past the end from the sanitizer.
    vector<Item>(std::make_move_iterator(items.begin()), std::make_move_iterator(items.end())).swap(items);
    end_value();
}

string json(bool flag) { return flag ? "true" : "false"; }
string json(int number) { return std::to_string(number); }
string json(long long number) { return std::to_string(number); }

string json(const string &text) {
    string quoted = "\"";
    for (unsigned char byte : text) {
        char piece[8] = {char(byte)};
        if (byte < ' ' || byte > '~' || byte == '"' || byte == '\\')
            snprintf(piece, sizeof piece, "\\u%04x", byte);
        quoted += piece;
    }
    return quoted + '"';
}

template <class Item> string json(const vector<Item> &items) {
    string list;
    for (const Item &item : items)
        list += (list.empty() ? "" : ",") + json(item);
    return "[" + list + "]";
}

template <class Answer> void reply(const Answer &answer) {
    string micros = json(1'000'000LL * (clock() - start) / CLOCKS_PER_SEC);
    send("answer " + micros + " 0 " + json(answer));
}

// Aborting with the stack intact lets the sanitizer show where the exception was thrown.
[[noreturn]] void explain_exception() {
    const std::type_info *type = abi::__cxa_current_exception_type();
    const char *name = type ? abi::__cxa_demangle(type->name(), nullptr, nullptr, nullptr) : nullptr;
    string what;
    try {
        if (type)
            throw;
    } catch (const std::exception &exception) {
        what = string(": ") + exception.what();
    } catch (...) {
        what = " was thrown";
    }
    fprintf(stderr, "\nuncaught exception: %s%s\n", name ? name : "unknown", what.c_str());
    abort();
}

void *answer_all(void *) {
    while (next < end)
        needlework_solve();
    _exit(0);
}

} // namespace

void needlework_read(long long &value) { parse(value); }
void needlework_read(int &value) { parse(value); }
void needlework_read(string &value) { parse(value); }
void needlework_read(vector<long long> &value) { parse(value); }
void needlework_read(vector<int> &value) { parse(value); }
void needlework_read(vector<string> &value) { parse(value); }
void needlework_read(vector<vector<int>> &value) { parse(value); }
void needlework_read(vector<vector<char>> &value) { parse(value); }
void needlework_start() { start = clock(); }
void needlework_reply(const bool &answer) { reply(answer); }
void needlework_reply(const int &answer) { reply(answer); }
void needlework_reply(const long long &answer) { reply(answer); }
void needlework_reply(const string &answer) { reply(answer); }
void needlework_reply(const vector<bool> &answer) { reply(answer); }
void needlework_reply(const vector<int> &answer) { reply(answer); }
void needlework_reply(const vector<string> &answer) { reply(answer); }

int main(int, char **arguments) {
    int cases = open("cases", O_RDONLY);
    size_t size = lseek(cases, 0, SEEK_END);
    next = static_cast<char *>(mmap(nullptr, size, PROT_READ, MAP_PRIVATE, cases, 0));
    end = next + size;

    if (arguments[1] == string("0")) {
        // Nobody wants the prints, so they should cost little time.
        dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
        for (std::ostream *stream : {&std::cout, &std::cerr, &std::clog})
            stream->setstate(std::ios::badbit);
    } else {
        setvbuf(stdout, nullptr, _IONBF, 0);
        std::cout << std::unitbuf;
    }
    std::set_terminate(explain_exception);

    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    pthread_t worker;
    if (pthread_create(&worker, &attributes, answer_all, nullptr) != 0)
        send("missing there is no room for the attempt's stack");
    else
        pthread_join(worker, nullptr);
}
