Option Explicit
Option Private Module
' What the buttons of the Scantling tab do.

Private Const ACTIONS As String = "${actions}"

' The button's tag is the template and its units: "mooring si".
Public Sub NewWorkbook(ByVal control As IRibbonControl)
    Dim choice As Variant, target As Variant, problem As Variant
    On Error GoTo Failed
    choice = Split(control.Tag, " ")
    target = Application.GetSaveAsFilename(choice(0) & ".xlsx", "Excel workbook (*.xlsx), *.xlsx")
    If VarType(target) = vbBoolean Then Exit Sub
    If Dir(target) <> "" Then
        If MsgBox("Replace " & target & "?", vbYesNo + vbDefaultButton2, "Scantling") <> vbYes Then Exit Sub
    End If
    problem = CallPython(ACTIONS, "new_workbook", Array(choice(0), choice(1), target))
    If problem <> "OK" Then Err.Raise 1002, , problem
    Application.Workbooks.Open target
    Exit Sub
Failed:
    MsgBox Err.Description, vbExclamation, "Scantling"
End Sub

' Computes the cell again and listens for the cause. If it only passes an error on, every cell in error is asked.
Public Sub ExplainError(ByVal control As IRibbonControl)
    Dim cell As Variant
    Dim words As String
    If ActiveCell Is Nothing Then Exit Sub
    If Not IsError(ActiveCell.Value) Then
        MsgBox "The selected cell holds no error.", vbInformation, "Scantling"
        Exit Sub
    End If
    Set Failures = New Collection
    CalculateAgain ActiveCell
    words = Causes()
    If words = "" Then
        For Each cell In ScantlingCells(ActiveWorkbook)
            If IsError(cell.Value) Then CalculateAgain cell
        Next cell
        words = Causes()
        If words <> "" Then words = "Errors in this workbook start at:" & vbLf & words
    End If
    Set Failures = Nothing
    If words = "" Then words = "No Scantling function starts this error. For #NAME?, try Re-enter formulas."
    MsgBox words, vbInformation, "Scantling"
End Sub

Private Function Causes() As String
    Dim failure As Variant
    Dim words As String
    For Each failure In Failures
        If InStr(failure, "${passed_on}") = 0 And InStr(words, failure) = 0 And Len(words) < 700 Then
            words = words & failure & vbLf
        End If
    Next failure
    Causes = words
End Function

Public Sub ReenterFormulas(ByVal control As IRibbonControl)
    Dim done As Long
    Dim missed As String
    If ActiveWorkbook Is Nothing Then Exit Sub
    done = ReenterAll(ScantlingCells(ActiveWorkbook), missed)
    Application.CalculateFull
    MsgBox done & " formulas were entered again." & missed, vbInformation, "Scantling"
End Sub
