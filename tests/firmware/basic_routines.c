#include "tests/firmware/basic_routines.h"

#include <math.h>

enum { STRING_SPACE = 50, ERROR_COUNT = 19, LAST_PORT_UNUSED = 0xFB, WHOLE_EXPONENT = 0x98 };

const char basic_trial_program[] = "0 GOTO 30\r"
                                   "10 Q=21:A$=\"AB\"+\"C\":DIM D(5):D(2)=7:DEF FNA(Y)=Y*Y\r"
                                   "15 READ R:POKE 260,0:POKE 261,0:X=USR(10)\r"
                                   "20 PRINT \"L20\";Q\r"
                                   "30 PRINT \"L30\":END\r"
                                   "40 DATA 1,2\r"
                                   "50 DATA 3\r"
                                   "RUN 10\r";

#define CHARACTERS "  7|0|9|/|:|;|@|A|Z|[|a| |!|"
#define EXPRESSIONS                                                                                \
    "Q*2|3+4 ,|-Q:|D(2)/3)|FNA(3)+1|(1+2) *Q|Q>3 AND 6|LEN(A$+A$)|A$+\"D\"|\"HI\" "                \
    ";|300|4E4|1/0|*||"
#define BRACKETS "(Q)|(1+2) *3|( A$ ) |(Q,1)|(Q|Q)|"
#define VARIABLES "Q|A$+|D(2) =|D(1+1)|Z |QQ1,|N(3)|D(6)|5|"
#define REPLIES "HELLO\r|a, b \r|\r|AB\003|NO@YES\r|"
#define STATEMENTS "PRINT 5|Q=4:PRINT Q|GOTO 0|IF Q THEN PRINT A$|NEXT|TO|"

// Often zero, whole or tiny, where routines take their short ways.
static StoredNumber any_number(Random *random) {
    const double signed_fraction = 2 * random_fraction(random) - 1;
    switch (random_below(random, 8)) {
    case 0:
        return 0;
    case 1:
        return stored_nearest(round(signed_fraction * 300));
    case 2:
        return stored_nearest(ldexp(signed_fraction, (int)random_below(random, 100) - 50));
    default:
        return stored_nearest(ldexp(signed_fraction, (int)random_below(random, 20)));
    }
}

static void set_bcde(Registers *registers, StoredNumber number) {
    registers->bc = (uint16_t)(number >> 16);
    registers->de = (uint16_t)number;
}

static void set_accumulator(MonitorRig *rig, double value) {
    basic_rig_put_number(rig, BASIC_ACCUMULATOR, stored_nearest(value));
}

void choose_basic_numbers(MonitorRig *rig, Registers *registers, Random *random) {
    const StoredNumber accumulator = any_number(random);
    const StoredNumber neighbour = accumulator ? accumulator ^ random_below(random, 2) : 0;
    const StoredNumber other = random_below(random, 8) ? any_number(random) : neighbour;
    basic_rig_put_number(rig, BASIC_ACCUMULATOR, accumulator);
    basic_rig_put_number(rig, BASIC_TRIAL_SOURCE, any_number(random));
    set_bcde(registers, other);
}

static void from_memory(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    (void)random;
    registers->hl = BASIC_TRIAL_SOURCE;
}

static void to_memory(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    registers->hl = BASIC_TRIAL_TARGET;
    registers->de = BASIC_TRIAL_SOURCE;
    registers->bc = (uint16_t)((1 + random_below(random, 6)) << 8 | (registers->bc & 0xFF));
}

static void small_number(MonitorRig *rig, Registers *registers, Random *random) {
    (void)registers;
    set_accumulator(rig, 14 * random_fraction(random) - 7);
}

static void base_and_power(MonitorRig *rig, Registers *registers, Random *random) {
    set_bcde(registers, stored_nearest(random_below(random, 80) / 4.0 - 5));
    set_accumulator(rig, random_below(random, 25) / 2.0 - 6);
}

static void below_a_million(MonitorRig *rig, Registers *registers, Random *random) {
    (void)registers;
    if (random_below(random, 2)) {
        set_accumulator(rig, 999999 - (1 + random_below(random, 32)) / 16.0);
    } else {
        set_accumulator(rig, 999998 - 2e6 * random_fraction(random));
    }
}

static void source_address(MonitorRig *rig, Registers *registers, Random *random) {
    (void)registers;
    set_accumulator(rig, random_below(random, 8) ? BASIC_TRIAL_SOURCE + 4 * random_fraction(random)
                                                 : 1e5);
}

static void unused_port(MonitorRig *rig, Registers *registers, Random *random) {
    (void)registers;
    set_accumulator(rig, random_below(random, 8) ? random_below(random, LAST_PORT_UNUSED) : 256);
}

static void any_column(MonitorRig *rig, Registers *registers, Random *random) {
    (void)registers;
    monitor_rig_poke(rig, BASIC_COLUMN, (uint8_t)(random_below(random, 4) * 13));
}

static void whole_exponent(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    (void)random;
    registers->bc = WHOLE_EXPONENT << 8;
}

static void either_type(MonitorRig *rig, Registers *registers, Random *random) {
    (void)registers;
    monitor_rig_poke(rig, INC_BASIC_IS_STRING, (uint8_t)random_below(random, 2));
}

static void either_mode(MonitorRig *rig, Registers *registers, Random *random) {
    (void)registers;
    machine_set_word(&rig->machine, INC_BASIC_CURRENT_LINE,
                     random_below(random, 2) ? UINT16_MAX : 255);
}

static void short_length(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    registers->af = (uint16_t)(random_below(random, STRING_SPACE + 10) << 8);
}

static void any_letter(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    registers->af = (uint16_t)(('A' + random_below(random, 26)) << 8);
}

static void line_number(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    registers->de = (uint16_t)(5 * random_below(random, 13));
}

static void error_number(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    registers->de = (uint16_t)(2 * random_below(random, ERROR_COUNT));
}

static void zero_set(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    (void)random;
    registers->af |= RIG_ZERO;
}

static void not_zero(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    (void)random;
    registers->af &= (uint16_t)~RIG_ZERO;
}

static void crowded_stack(MonitorRig *rig, Registers *registers, Random *random) {
    machine_set_word(&rig->machine, INC_BASIC_ARRAYS_END_POINTER,
                     (uint16_t)(registers->sp - 40 - random_below(random, 60)));
    registers->bc &= 0xFF0F;
}

static void before_program(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    (void)random;
    registers->hl = BASIC_PROGRAM_START - 1;
}

static void stale_links(MonitorRig *rig, Registers *registers, Random *random) {
    machine_set_word(&rig->machine, BASIC_PROGRAM_START,
                     (uint16_t)(random_below(random, 4) * 0x1111));
    any_column(rig, registers, random);
    before_program(rig, registers, random);
}

static void just_loaded(MonitorRig *rig, Registers *registers, Random *random) {
    const uint16_t end = machine_word(&rig->machine, BASIC_VARIABLES_POINTER);
    machine_set_word(&rig->machine, RIG_FOUND_HEADER + INC_HEADER_LENGTH,
                     (uint16_t)(end - BASIC_PROGRAM_START + 6 * random_below(random, 2)));
    machine_set_word(&rig->machine, BASIC_VARIABLES_POINTER, BASIC_PROGRAM_START + 2);
    stale_links(rig, registers, random);
}

#define ENTRY(name) #name, INC_BASIC_##name

const BasicRoutine basic_routines[] = {
    {ENTRY(ADD), IN_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(ADD_MEMORY), IN_VALUE, 0, CALLED, from_memory, NULL},
    {ENTRY(ADD_STACKED), IN_VALUE, 0, STACKED, NULL, NULL},
    {ENTRY(ADD_HALF), IN_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(SUBTRACT), IN_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(SUBTRACT_MEMORY), IN_VALUE, 0, CALLED, from_memory, NULL},
    {ENTRY(SUBTRACT_STACKED), IN_VALUE, 0, STACKED, NULL, NULL},
    {ENTRY(MULTIPLY), IN_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(MULTIPLY_STACKED), IN_VALUE, 0, STACKED, NULL, NULL},
    {ENTRY(TIMES_TEN), IN_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(TIMES_LN_2), IN_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(DIVIDE), IN_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(DIVIDE_STACKED), IN_VALUE, 0, STACKED, NULL, NULL},
    {ENTRY(POWER_STACKED), IN_NEAR_VALUE, 0, STACKED, base_and_power, NULL},
    {ENTRY(ZERO), IN_VALUE, IN_PAIRS, CALLED, NULL, NULL},
    {ENTRY(NEGATE), IN_VALUE, IN_BCDE, CALLED, NULL, NULL},
    {ENTRY(ABS), IN_VALUE, IN_BCDE, CALLED, NULL, NULL},
    {ENTRY(SGN), IN_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(INT), IN_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(LOG), IN_NEAR_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(EXP), IN_NEAR_VALUE, 0, CALLED, small_number, NULL},
    {ENTRY(SQR), IN_NEAR_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(RND), IN_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(COS), IN_NEAR_VALUE, 0, CALLED, small_number, NULL},
    {ENTRY(SIN), IN_NEAR_VALUE, 0, CALLED, small_number, NULL},
    {ENTRY(TAN), IN_NEAR_VALUE, 0, CALLED, small_number, NULL},
    {ENTRY(ATN), IN_NEAR_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(PEEK), IN_VALUE, 0, CALLED, source_address, NULL},
    {ENTRY(INP), IN_VALUE, 0, CALLED, unused_port, NULL},
    {ENTRY(FRE), IN_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(POS), IN_VALUE, 0, CALLED, any_column, NULL},
    {ENTRY(SIGN), IN_A | IN_ZERO | IN_VALUE, IN_PAIRS, CALLED, NULL, NULL},
    {ENTRY(COMPARE), IN_A | IN_ZERO | IN_VALUE, IN_BCDE, CALLED, NULL, NULL},
    {ENTRY(COMPARE_999999), IN_A | IN_VALUE, 0, CALLED, below_a_million, NULL},
    {ENTRY(LOAD_NUMBER), IN_VALUE | IN_BC | IN_HL, IN_A, CALLED, from_memory, NULL},
    {ENTRY(STORE_NUMBER), IN_TARGET | IN_HL, IN_C, CALLED, to_memory, NULL},
    {ENTRY(FROM_BCDE), IN_VALUE, IN_A | IN_BC | IN_HL, CALLED, NULL, NULL},
    {ENTRY(TO_BCDE), IN_BCDE, IN_A, CALLED, NULL, NULL},
    {ENTRY(FETCH_BCDE), IN_PAIRS, IN_A, CALLED, from_memory, NULL},
    {ENTRY(PUSH_NUMBER), IN_BCDE | IN_VALUE, IN_A | IN_HL, PUSHING, NULL, NULL},
    {ENTRY(COPY_NUMBER), IN_TARGET | IN_DE | IN_HL, IN_C, CALLED, to_memory, NULL},
    {ENTRY(COPY_BYTES), IN_TARGET | IN_DE | IN_HL, IN_C, CALLED, to_memory, NULL},
    {ENTRY(SET_LEADING_BITS), IN_VALUE | IN_C, IN_B | IN_DE, CALLED, NULL, NULL},
    {ENTRY(NEGATE_MANTISSA), IN_BCDE, 0, CALLED, NULL, NULL},
    {ENTRY(FORMAT_NUMBER), IN_TEXT, 0, CALLED, NULL, NULL},
    {ENTRY(GET_INTEGER), IN_DE, IN_HL, CALLED, NULL, NULL},
    {ENTRY(GET_BYTE), IN_A, 0, CALLED, NULL, NULL},
    {ENTRY(RETURN_BYTE), IN_VALUE, 0, CALLED, NULL, NULL},
    {ENTRY(RETURN_INTEGER), IN_VALUE, 0, CALLED, whole_exponent, NULL},
    {ENTRY(NEXT_CHARACTER), IN_A | IN_ZERO | IN_CARRY | IN_HL, IN_BCDE, BEFORE_TEXT, NULL,
     CHARACTERS},
    {ENTRY(EXPECT), IN_A | IN_ZERO | IN_CARRY | IN_HL, IN_BCDE, EXPECTING, NULL,
     ",  7|,Q|,:|,|;7|"},
    {ENTRY(CHECK_LETTER), IN_A | IN_CARRY, IN_A | IN_PAIRS, AT_PLAIN_TEXT, NULL, CHARACTERS},
    {ENTRY(PARSE_DECIMAL), IN_DE | IN_HL, IN_BC, AT_TEXT, NULL, "0|1 2 X|65529:|65530|Q|"},
    {ENTRY(PARSE_NUMBER), IN_VALUE | IN_HL, 0, AT_PLAIN_TEXT, NULL,
     "12.5E1 ,|-3|+.001X|1 2 3|1E-5:|Q|1E39|.|"},
    {ENTRY(EVALUATE), IN_VALUE | IN_HL, 0, AT_TEXT, NULL, EXPRESSIONS},
    {ENTRY(EVALUATE_NUMBER), IN_VALUE | IN_HL, 0, AT_TEXT, NULL, EXPRESSIONS},
    {ENTRY(EVALUATE_OPENED), IN_VALUE | IN_HL, 0, AT_TEXT, NULL, BRACKETS},
    {ENTRY(EVALUATE_BRACKETS), IN_VALUE | IN_HL, 0, AT_TEXT, NULL, BRACKETS},
    {ENTRY(EVALUATE_OPERAND), IN_VALUE | IN_HL, 0, BEFORE_TEXT, NULL, EXPRESSIONS},
    {ENTRY(EVALUATE_VARIABLE), IN_VALUE | IN_HL, 0, AT_TEXT, NULL, VARIABLES},
    {ENTRY(EVALUATE_INTEGER), IN_DE | IN_HL, 0, BEFORE_TEXT, NULL, EXPRESSIONS},
    {ENTRY(EVALUATE_BYTE), IN_A | IN_DE | IN_HL, 0, AT_TEXT, NULL, EXPRESSIONS},
    {ENTRY(FIND_VARIABLE), IN_DE | IN_HL, 0, AT_TEXT, NULL, VARIABLES},
    {ENTRY(NEED_NUMBER), 0, IN_PAIRS, CALLED, either_type, NULL},
    {ENTRY(NEED_STRING), 0, IN_PAIRS, CALLED, either_type, NULL},
    {ENTRY(DESCRIBE_TEXT), IN_DESCRIPTOR | IN_VALUE | IN_HL, 0, AT_PLAIN_TEXT, NULL,
     "ABC|  A B |HI\"X|HI\"  X||"},
    {ENTRY(NEW_STRING), IN_DESCRIPTOR | IN_DE | IN_HL, IN_A, CALLED, short_length, NULL},
    {ENTRY(ALLOCATE_STRING), IN_DE, IN_A, CALLED, short_length, NULL},
    {ENTRY(FIND_LINE), IN_CARRY | IN_ZERO | IN_BC | IN_HL, IN_DE, CALLED, line_number, NULL},
    {ENTRY(READ_LINE), IN_LINE | IN_HL | IN_CARRY, IN_DE, TYPED, NULL, REPLIES},
    {ENTRY(PROMPT_FOR_LINE), IN_LINE | IN_HL | IN_CARRY, IN_DE, TYPED, NULL, REPLIES},
    {ENTRY(TOKENIZE), IN_LINE | IN_HL, 0, AT_PLAIN_TEXT, NULL,
     "print 1|?\"to\";a$|go to 5:rem if|data or:end|mid$(|x||"},
    {ENTRY(NEED_STACK), 0, IN_C | IN_DE | IN_HL, CALLED, crowded_stack, NULL},
    {ENTRY(NEED_PROGRAM), 0, IN_PAIRS, CALLED, either_mode, NULL},
    {ENTRY(COMPARE_HL_DE), IN_ZERO | IN_CARRY, IN_PAIRS, CALLED, NULL, NULL},
    {ENTRY(PRINT_CHAR), 0, IN_A | IN_PAIRS, CALLED, any_letter, NULL},
    {ENTRY(WAIT_KEY), IN_A, IN_PAIRS, TYPED, NULL, "k|7|"},
    {ENTRY(FRESH_LINE), 0, IN_PAIRS, CALLED, any_column, NULL},
    {ENTRY(NEWLINE), 0, IN_PAIRS, CALLED, any_column, NULL},
    {ENTRY(PRINT_TEXT), 0, 0, AT_PLAIN_TEXT, NULL, "ABC|HI\"X||"},
    {ENTRY(PRINT_DECIMAL), 0, 0, CALLED, NULL, NULL},
    {ENTRY(LET), IN_STATE | IN_HL, 0, AT_TEXT, NULL, "Q=5|Z=Q*2 :|Z$=A$+\"D\"|D(2)=-1|Q=A$|5=Q|"},
    {ENTRY(PRINT), IN_HL, 0, AT_TEXT, NULL, "5|Q;A$,D(2):|TAB(9);1/3;||1+|"},
    {ENTRY(POKE), IN_TARGET | IN_HL, 0, AT_TEXT, NULL, "192,9|192+3,Q :|192,256|192|"},
    {ENTRY(RESTORE), IN_STATE | IN_HL, 0, AT_TEXT, NULL, "|50|40:|45|"},
    {ENTRY(GOTO), IN_HL, 0, AT_TEXT, NULL, "30|0|10:|50|31|"},
    {ENTRY(NEW), IN_STATE, 0, AT_TEXT, NULL, "|Q|"},
    {ENTRY(RESET), IN_STATE | IN_HL, 0, CALLED, NULL, NULL},
    {ENTRY(LIST), IN_STATE, 0, AT_TEXT, NULL, "|30|45|60|"},
    {ENTRY(RUN), IN_STATE | IN_HL, 0, AT_TEXT, NULL, "|20|30|31|"},
    {ENTRY(STOP), IN_STATE, IN_A | IN_PAIRS, AT_TEXT, NULL, "|Q|"},
    {ENTRY(END), IN_STATE, IN_A | IN_PAIRS, AT_TEXT, NULL, "|Q|"},
    {ENTRY(RUN_STATEMENT), IN_STATE, 0, BEFORE_TEXT, NULL, STATEMENTS},
    {ENTRY(RUN_ON), IN_STATE, 0, CALLED, before_program, NULL},
    {ENTRY(AUTORUN), IN_STATE, 0, CALLED, NULL, NULL},
    {ENTRY(READY), IN_STATE, 0, CALLED, any_column, NULL},
    {ENTRY(WARM_START), IN_STATE, 0, CALLED, NULL, NULL},
    {ENTRY(TAKE_COMMANDS), IN_STATE, 0, CALLED, NULL, NULL},
    {ENTRY(RELINK), IN_STATE, 0, CALLED, stale_links, NULL},
    {ENTRY(RELINK_FROM), IN_STATE, 0, CALLED, stale_links, NULL},
    {ENTRY(RECOVER), IN_STATE, 0, CALLED, stale_links, NULL},
    {ENTRY(TAKE_LOADED), IN_STATE, 0, CALLED, just_loaded, NULL},
    {ENTRY(ERROR), IN_STATE, 0, CALLED, error_number, NULL},
    {ENTRY(NF_ERROR), 0, 0, CALLED, not_zero, NULL},
    {ENTRY(SN_ERROR), 0, 0, CALLED, not_zero, NULL},
    {ENTRY(RG_ERROR), 0, 0, CALLED, not_zero, NULL},
    {ENTRY(FC_ERROR), 0, 0, CALLED, not_zero, NULL},
    {ENTRY(OV_ERROR), 0, 0, CALLED, not_zero, NULL},
    {ENTRY(OM_ERROR), 0, 0, CALLED, not_zero, NULL},
    {ENTRY(UL_ERROR), 0, 0, CALLED, not_zero, NULL},
    {ENTRY(BS_ERROR), 0, 0, CALLED, not_zero, NULL},
    {ENTRY(DZ_ERROR), 0, 0, CALLED, not_zero, NULL},
    {ENTRY(ID_ERROR), 0, 0, CALLED, not_zero, NULL},
    {ENTRY(TM_ERROR), 0, 0, CALLED, not_zero, NULL},
    {ENTRY(ST_ERROR), 0, 0, CALLED, not_zero, NULL},
    {ENTRY(UF_ERROR), 0, 0, CALLED, not_zero, NULL},
    {ENTRY(MO_ERROR), 0, 0, CALLED, zero_set, NULL},
};

const size_t basic_routine_count = COUNT_OF(basic_routines);
