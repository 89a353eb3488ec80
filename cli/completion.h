// Shell completion, made from the commands' tables.
#ifndef CLI_COMPLETION_H
#define CLI_COMPLETION_H

// `shell` is bash, zsh or fish.
void completion_print(const char *shell);

#endif
