; The published entry points.

VECTOR  MACRO address,routine
        ASSERT $ == address
        jp routine
        ENDM

        VECTOR MON_COLD_START,cold_start
        VECTOR MON_WARM_START,warm_start
        VECTOR MON_USER_START,user_start
        VECTOR MON_RECEIVE,receive
        VECTOR MON_SEND,send
        VECTOR MON_SERIAL_IN,serial_in
        VECTOR MON_SERIAL_OUT,serial_out
        VECTOR MON_BREAK_CHECK,break_check
        VECTOR MON_KEYBOARD,keyboard
        VECTOR MON_VIDEO,video
        VECTOR MON_PARALLEL_IN,parallel_in
        VECTOR MON_PARALLEL_OUT,parallel_out
        VECTOR MON_MOTOR_ON,motor_on
        VECTOR MON_MOTOR_OFF,motor_off
        VECTOR MON_SAVE,save
        VECTOR MON_LOAD,load
