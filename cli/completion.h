// Shell completion, made from the commands' tables.
#ifndef CLI_COMPLETION_H
#define CLI_COMPLETION_H

// `shell` is bash, zsh or fish.
void print_completion(const char *shell);

#endif
